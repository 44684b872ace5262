#!/usr/bin/env bash
# Compares a pull request with its base, keeps one comment on it up to date, annotates the imports, and fails on $FAIL_ON.
# Needs git, curl, jq and mapview; $PULL_REQUEST, $BASE and $GITHUB_TOKEN; and GitHub's own variables.
set -euo pipefail

marker='<!-- mapview diff -->'
issues=$GITHUB_API_URL/repos/$GITHUB_REPOSITORY/issues
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

api() {
  curl --silent --show-error --fail --max-time 60 --header "Content-Type: application/json" \
    --header @<(printf 'Authorization: Bearer %s\n' "$GITHUB_TOKEN") "$@"
}

compare() { env -u GITHUB_TOKEN mapview diff "$BASE...$head" --fetch "$@"; }

# Anyone can write the marker, so only the bot's own comment counts.
own_comment() {
  local page=1 comments
  while comments=$(api "$issues/$PULL_REQUEST/comments?per_page=100&page=$page") || exit; [[ $(jq length <<<"$comments") != 0 ]]; do
    jq --exit-status --arg marker "$marker" 'first(.[] | select(.user.login == "github-actions[bot]" and (.body | startswith($marker))) | .id)' <<<"$comments" && return
    page=$((page + 1))
  done
}

git fetch --quiet origin "refs/pull/$PULL_REQUEST/head"
head=$(git rev-parse --short=12 FETCH_HEAD)

# A comment that still showed the last verdict would mislead.
compare --format markdown --output "$scratch/report.md" ||
  echo "⚠️ **mapview could not compare this change.** The job's log says why." >"$scratch/report.md"
jq --null-input --arg marker "$marker" --rawfile report "$scratch/report.md" '{body: ($marker + "\n" + $report)}' >"$scratch/comment.json"

id=$(own_comment)
if [[ -n $id ]]; then
  api --request PATCH --data-binary "@$scratch/comment.json" "$issues/comments/$id" >/dev/null
else
  api --data-binary "@$scratch/comment.json" "$issues/$PULL_REQUEST/comments" >/dev/null
fi

compare --format github --fail-on "${FAIL_ON-broken}"
