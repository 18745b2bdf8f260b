name: slabcheck
description: Verify a slab transport solver, or run a folder of scenarios, and keep the report and its trends.

inputs:
  solver-file:
    description: The solver file of the code to verify.
    default: ''
  features:
    description: A feature file or folder. With neither this nor a solver file, the paper's audit runs.
    default: ''
  arguments:
    description: More options of slabcheck verify, one word on each line.
    default: ''
  name:
    description: Names the report's artifact and its history. Give each use in a repository its own.
    default: slabcheck

outputs:
  report:
    description: The folder of the report.
    value: ${{ steps.verify.outputs.report }}

runs:
  using: composite
  steps:
    - uses: actions/setup-java@v5
      with:
        distribution: temurin
        java-version: 21
    - name: Restore the earlier runs
      uses: actions/cache/restore@v5
      with:
        path: ${{ runner.temp }}/slabcheck-history/${{ inputs.name }}
        key: slabcheck/${{ inputs.name }}/${{ github.run_id }}-${{ github.run_attempt }}
        restore-keys: slabcheck/${{ inputs.name }}/
    - id: verify
      shell: bash
      # Inputs travel as variables, so that no shell reads them.
      env:
        SOLVER_FILE: ${{ inputs.solver-file }}
        FEATURES: ${{ inputs.features }}
        ARGUMENTS: ${{ inputs.arguments }}
        HISTORY: ${{ runner.temp }}/slabcheck-history/${{ inputs.name }}
      run: '"$GITHUB_ACTION_PATH/packaging/github-action"'
    - name: Keep the report
      if: ${{ !cancelled() && steps.verify.outputs.report != '' }}
      uses: actions/upload-artifact@v7
      with:
        name: ${{ inputs.name }}
        path: ${{ steps.verify.outputs.report }}
    - name: Keep the runs for the next one's trends
      if: ${{ !cancelled() && steps.verify.outputs.report != '' }}
      uses: actions/cache/save@v5
      with:
        path: ${{ runner.temp }}/slabcheck-history/${{ inputs.name }}
        key: slabcheck/${{ inputs.name }}/${{ github.run_id }}-${{ github.run_attempt }}
