#!/usr/bin/env bash
# Compares a pull request with its base. It writes the job's summary, keeps one comment up to date where the token allows,
# annotates the imports, and fails on $FAIL_ON.
# Needs git, curl, jq and mapview; $PULL_REQUEST, $BASE and $GITHUB_TOKEN; and GitHub's own variables.
# $HEAD is optional, and so are $DIRECTORY, $FAIL_ON, $COMMENT and $NPMRC, which are the inputs of action.yml.
set -euo pipefail

directory=${DIRECTORY:-.}
# Each folder has a comment of its own.
marker='<!-- mapview diff -->'
[[ $directory == . ]] || marker="<!-- mapview diff $directory -->"
issues=$GITHUB_API_URL/repos/$GITHUB_REPOSITORY/issues
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

api() {
  curl --silent --show-error --fail --max-time 60 --header "Content-Type: application/json" \
    --header @<(printf 'Authorization: Bearer %s\n' "$GITHUB_TOKEN") "$@"
}

compare() { env -u GITHUB_TOKEN -u NPMRC mapview diff "$BASE...$head" --directory "$directory" --fetch "$@"; }

# Anyone can write the marker, so only a comment by the token's owner counts. An app's token, as the job's own is, has no user.
own_comment() {
  local page=1 comments user
  user=$(api "$GITHUB_API_URL/user" 2>/dev/null | jq --raw-output .login) || user=
  while true; do
    comments=$(api "$issues/$PULL_REQUEST/comments?per_page=100&page=$page") || return
    [[ $(jq length <<<"$comments") != 0 ]] || return 0
    jq --exit-status --arg marker "$marker" --arg user "$user" '
      def is_own: if $user == "" then .user.type == "Bot" else .user.login == $user end;
      first(.[] | select(is_own and (.body | startswith($marker))) | .id)' <<<"$comments" && return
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

if [[ ! ${COMMENT:=true} =~ ^(true|false)$ ]]; then
  echo '::error::The input "comment" must be true or false.'
  exit 2
fi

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

if [[ $COMMENT == true ]]; then
  comment || echo "No comment was posted: that needs \"pull-requests: write\", which a fork never gets. The report is in the job's summary."
fi

compare --format github --fail-on "${FAIL_ON-broken,integrity,unexamined}"
