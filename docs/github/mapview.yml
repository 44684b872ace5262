# Says in one comment what a pull request's lockfile change does to the project's imports.
# Copy it to .github/workflows/, and set the variables MAPVIEW_REPOSITORY (owner/name of a clone of mapview)
# and MAPVIEW_COMMIT in the repository's settings.
name: mapview

# pull_request_target may comment on a fork's pull request. That is safe only because nothing here checks out or runs
# the fork's files: mapview reads them as git objects. Do not add a step that installs or builds them.
on:
  pull_request_target:
    paths: ["**/package.json", "**/package-lock.json", "**/npm-shrinkwrap.json", "**/pnpm-lock.yaml", "**/yarn.lock", "**/bun.lock", "**/deno.lock"]

permissions: {}

concurrency:
  group: mapview-${{ github.event.pull_request.number }}
  cancel-in-progress: true

jobs:
  diff:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions:
      contents: read
      pull-requests: write
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
          path: project
      - uses: actions/checkout@v4
        with:
          repository: ${{ vars.MAPVIEW_REPOSITORY }}
          ref: ${{ vars.MAPVIEW_COMMIT }}
          path: mapview
          persist-credentials: false
      - uses: actions/setup-go@v5
        with:
          go-version-file: mapview/go.mod
          cache-dependency-path: mapview/go.sum
      - name: Build mapview without its window
        working-directory: mapview
        run: CGO_ENABLED=0 GOBIN="$RUNNER_TEMP/bin" go install ./cmd/mapview && echo "$RUNNER_TEMP/bin" >>"$GITHUB_PATH"
      - name: Compare and comment
        working-directory: project
        env:
          GITHUB_TOKEN: ${{ github.token }}
          PULL_REQUEST: ${{ github.event.pull_request.number }}
          BASE: ${{ github.event.pull_request.base.sha }}
          FAIL_ON: broken,integrity
        run: ../mapview/docs/github/review.sh
