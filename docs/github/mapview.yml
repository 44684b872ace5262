# Says what a pull request does to the project's imports, and fails if it breaks one.
# Copy it to .github/workflows/, and fill in OWNER and REF: a public copy of mapview, and a release's tag or a commit.
name: mapview

on:
  pull_request:
  # This only keeps a build where every pull request finds it. With a release, leave it out.
  push:
    branches: [main]

permissions:
  contents: read
  # For the comment. Dependabot's token gets this too; a fork's does not, so its report is in the job's summary alone.
  pull-requests: write

# An earlier push's report must not replace a later one's.
concurrency:
  group: mapview-${{ github.ref }}
  cancel-in-progress: true

jobs:
  diff:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: OWNER/mapview@REF
