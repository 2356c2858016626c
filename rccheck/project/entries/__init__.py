"""The parts of a project file beside its members: pours, waivers and the stock of bars."""
