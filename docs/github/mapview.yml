# Says what a pull request's lockfile change does to the project's imports, and fails if it breaks one.
# Copy it to .github/workflows/, and fill in the two values under "env".
name: mapview

# They are written here, since a fork's pull request gets none of a repository's variables.
env:
  # A public clone of mapview, and the full hash of the commit to build.
  MAPVIEW_REPOSITORY: OWNER/mapview
  MAPVIEW_COMMIT: COMMIT

on:
  pull_request:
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
      # This raises Dependabot's token too. A fork's gets no more than read, so its report is in the job's summary alone.
      pull-requests: write
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 0
          path: project
          persist-credentials: false
      - uses: actions/checkout@v6
        with:
          repository: ${{ env.MAPVIEW_REPOSITORY }}
          ref: ${{ env.MAPVIEW_COMMIT }}
          path: mapview
          persist-credentials: false
      - uses: actions/setup-go@v6
        with:
          go-version-file: mapview/go.mod
          cache-dependency-path: mapview/go.sum
      - name: Build mapview without its window
        working-directory: mapview
        run: CGO_ENABLED=0 GOBIN="$RUNNER_TEMP/bin" go install ./cmd/mapview && echo "$RUNNER_TEMP/bin" >>"$GITHUB_PATH"
      - name: Compare and report
        # From the top of the repository, the projects in subfolders are examined too.
        working-directory: project
        env:
          GITHUB_TOKEN: ${{ github.token }}
          PULL_REQUEST: ${{ github.event.pull_request.number }}
          BASE: ${{ github.event.pull_request.base.sha }}
          HEAD: ${{ github.event.pull_request.head.sha }}
          # Without "unexamined", what could not be examined passes.
          FAIL_ON: broken,integrity,unexamined
          # For a private registry: a secret with the lines of an .npmrc. The project's own is never used.
          NPMRC: ${{ secrets.MAPVIEW_NPMRC }}
        run: ../mapview/docs/github/review.sh
