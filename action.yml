name: rccheck
description: Check a reinforced concrete design to ACI 318, and stop a revision that makes it worse.
inputs:
  project:
    description: The project file.
    default: project.yaml
  gate:
    description: >-
      With "check", any failure stops the job. With "diff", only a regression since the pull request's base does.
    default: check
  baseline:
    description: Saved results whose failures are accepted, unless they get worse.
    default: ""
  upload-sarif:
    description: Send the findings to code scanning. The job then needs the permission "security-events" at "write".
    default: "false"
runs:
  using: composite
  steps:
    - uses: actions/setup-python@v5
      id: python
      with: {python-version: "3.12", update-environment: false}
    - name: Install rccheck
      shell: bash
      env:
        PYTHON: ${{ steps.python.outputs.python-path }}
      run: |
        "$PYTHON" -m venv "$RUNNER_TEMP/rccheck"
        "$RUNNER_TEMP/rccheck/bin/pip" install -q "$GITHUB_ACTION_PATH"
    - name: Check the design
      shell: bash
      env:
        PROJECT: ${{ inputs.project }}
        GATE: ${{ inputs.gate }}
        BASELINE: ${{ inputs.baseline }}
        BASE: ${{ github.event.pull_request.base.sha }}
      run: |
        rccheck="$RUNNER_TEMP/rccheck/bin/rccheck"
        case "$GATE" in check | diff) ;; *) echo "::error::gate must be check or diff"; exit 2 ;; esac
        status=0
        "$rccheck" check --format github --report rccheck.md --report rccheck.sarif \
          ${BASELINE:+--baseline "$BASELINE"} -- "$PROJECT" || status=$?
        if [ "$GATE" = diff ] && [ -n "$BASE" ] && [ "$status" -le 1 ]; then
          git cat-file -e "$BASE^{commit}" 2>/dev/null || git fetch -q --depth 1 origin "$BASE"
          status=0
          "$rccheck" diff --since "$BASE" --format markdown -- "$PROJECT" >>"$GITHUB_STEP_SUMMARY" || status=$?
        fi
        exit "$status"
    - if: ${{ !cancelled() && inputs.upload-sarif == 'true' && hashFiles('rccheck.sarif') != '' }}
      uses: github/codeql-action/upload-sarif@v3
      with: {sarif_file: rccheck.sarif, category: "rccheck ${{ inputs.project }}"}
