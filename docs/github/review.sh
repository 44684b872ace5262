#!/usr/bin/env bash
# Compares a pull request with its base. It writes the job's summary, keeps one comment up to date where the token allows,
# annotates the imports, and fails on $FAIL_ON.
# Needs git, curl, jq and mapview; $PULL_REQUEST, $BASE and $GITHUB_TOKEN; and GitHub's own variables. $HEAD and $NPMRC are optional.
set -euo pipefail

marker='<!-- mapview diff -->'
issues=$GITHUB_API_URL/repos/$GITHUB_REPOSITORY/issues
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

api() {
  curl --silent --show-error --fail --max-time 60 --header "Content-Type: application/json" \
    --header @<(printf 'Authorization: Bearer %s\n' "$GITHUB_TOKEN") "$@"
}

compare() { env -u GITHUB_TOKEN -u NPMRC mapview diff "$BASE...$head" --fetch "$@"; }

# Anyone can write the marker, so only the bot's own comment counts.
own_comment() {
  local page=1 comments
  while comments=$(api "$issues/$PULL_REQUEST/comments?per_page=100&page=$page") || return; [[ $(jq length <<<"$comments") != 0 ]]; do
    jq --exit-status --arg marker "$marker" 'first(.[] | select(.user.login == "github-actions[bot]" and (.body | startswith($marker))) | .id)' <<<"$comments" && return
    page=$((page + 1))
  done
}

comment() {
  local id
  jq --null-input --arg marker "$marker" --rawfile report "$scratch/report.md" '{body: ($marker + "\n" + $report)}' >"$scratch/comment.json" || return
  id=$(own_comment) || return
  if [[ -n $id ]]; then
    api --request PATCH --data-binary "@$scratch/comment.json" "$issues/comments/$id" >/dev/null
  else
    api --data-binary "@$scratch/comment.json" "$issues/$PULL_REQUEST/comments" >/dev/null
  fi
}

if [[ -n ${NPMRC:-} ]]; then
  printf '%s\n' "$NPMRC" >"$scratch/npmrc"
  export npm_config_userconfig=$scratch/npmrc
fi

if [[ -z ${HEAD:-} ]]; then
  git fetch --quiet origin "refs/pull/$PULL_REQUEST/head"
fi
head=$(git rev-parse --short=12 "${HEAD:-FETCH_HEAD}")

# A comment that still showed the last verdict would mislead.
compare --format markdown --output "$scratch/report.md" ||
  echo "⚠️ **mapview could not compare this change.** The job's log says why." >"$scratch/report.md"
cat "$scratch/report.md" >>"${GITHUB_STEP_SUMMARY:-/dev/null}"

comment || echo "No comment was posted, as happens for a fork. The report is in the job's summary."

compare --format github --fail-on "${FAIL_ON-broken,integrity,unexamined}"
