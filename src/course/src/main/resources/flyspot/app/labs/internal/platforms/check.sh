#!/usr/bin/env bash
# Marks the repository for the workflow classroom.yml, and fails unless all points are earned.
set -euo pipefail
source=$(cd -- "$(dirname -- "$0")" && pwd)
marks=$RUNNER_TEMP/flyspot-marks
export LC_ALL=C.UTF-8

java -XX:+UseSerialGC -jar "$source/flyspot.jar" \
  grade "$source/lab" "$GITHUB_WORKSPACE" --one-student --student="$GITHUB_ACTOR" \
  --out "$marks" @OPTIONS@ >/dev/null

# Its fourth line reads as "72 of 100 points", with "so far" after it if the work needs review.
feedback=$(echo "$marks"/students/*/feedback.txt)
read -r score _ most _ provisional < <(sed -n 4p "$feedback")
sed 's/^/    /' "$feedback" | tee -a "$GITHUB_STEP_SUMMARY"
if [ -n "$provisional" ]; then
  echo "::warning title=Needs review::Flyspot could not read or decide this work."
  exit 1
fi
# GitHub Classroom takes the points from these two notices.
echo "::notice title=Autograding complete::Points $score/$most"
echo "::notice title=Autograding report::{\"totalPoints\":$score,\"maxPoints\":$most}"
[ "$score" = "$most" ]
