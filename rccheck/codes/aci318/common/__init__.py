"""What the code asks of every member: materials, actions that a rule covers, and accepted concrete."""
