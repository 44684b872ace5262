name: mapview
description: Says what a pull request does to the project's imports, and fails if it breaks one.
branding: { icon: map, color: blue }

inputs:
  directory:
    description: The folder to compare, from the top of the repository. The projects below it are compared too.
    default: .
  fail-on:
    description: The kinds of finding that fail the job, as for `mapview diff --fail-on`. If it is empty, none does.
    default: broken,integrity,unexamined
  comment:
    description: Whether to keep the report in one comment on the pull request, true or false.
    default: "true"
  token:
    description: The token that reads the repository and writes the comment.
    default: ${{ github.token }}
  npmrc:
    description: The lines of an .npmrc, from a secret, for a private registry. The project's own is never used.
    default: ""

# Every value reaches a script through "env". In "run", a shell would read it as code.
runs:
  using: composite
  steps:
    - name: Download a release
      id: release
      shell: bash
      env:
        ACTION_REPOSITORY: ${{ github.action_repository }}
        ACTION_REF: ${{ github.action_ref }}
      run: '"$GITHUB_ACTION_PATH/scripts/action/download"'

    - name: Name the build
      id: source
      if: steps.release.outputs.found != 'true'
      shell: bash
      run: '"$GITHUB_ACTION_PATH/scripts/action/describe-source"'

    - name: Look for an earlier build
      id: cache
      if: steps.release.outputs.found != 'true'
      uses: actions/cache/restore@v5
      with:
        path: ${{ runner.temp }}/mapview-bin
        key: ${{ steps.source.outputs.key }}

    - if: steps.release.outputs.found != 'true' && steps.cache.outputs.cache-hit != 'true'
      uses: actions/setup-go@v6
      with:
        go-version: ${{ steps.source.outputs.go-version }}
        cache: false

    - name: Build mapview without its window
      if: steps.release.outputs.found != 'true' && steps.cache.outputs.cache-hit != 'true'
      shell: bash
      run: '"$GITHUB_ACTION_PATH/scripts/action/build"'

    # actions/cache itself saves only after a job that passed, and the gate may fail this one.
    - name: Keep the build
      if: steps.release.outputs.found != 'true' && steps.cache.outputs.cache-hit != 'true'
      uses: actions/cache/save@v5
      with:
        path: ${{ runner.temp }}/mapview-bin
        key: ${{ steps.source.outputs.key }}

    - name: Put mapview on the PATH
      shell: bash
      run: echo "$RUNNER_TEMP/mapview-bin" >>"$GITHUB_PATH"

    - name: Compare and report
      if: github.event.pull_request
      shell: bash
      env:
        PULL_REQUEST: ${{ github.event.pull_request.number }}
        BASE: ${{ github.event.pull_request.base.sha }}
        HEAD: ${{ github.event.pull_request.head.sha }}
        DIRECTORY: ${{ inputs.directory }}
        FAIL_ON: ${{ inputs.fail-on }}
        COMMENT: ${{ inputs.comment }}
        GITHUB_TOKEN: ${{ inputs.token }}
        NPMRC: ${{ inputs.npmrc }}
      run: '"$GITHUB_ACTION_PATH/scripts/action/in-clone" "$GITHUB_ACTION_PATH/docs/github/review.sh"'
