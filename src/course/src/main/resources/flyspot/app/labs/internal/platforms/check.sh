#!/usr/bin/env bash
# Marks the repository for the workflow in .github/workflows, and fails unless all points are earned.
set -euo pipefail
source=$(cd -- "$(dirname -- "$0")" && pwd)
marks=$RUNNER_TEMP/flyspot-marks
export LC_ALL=C.UTF-8

java -XX:+UseSerialGC -jar "$source/flyspot.jar" \
  grade "$source/lab" "$GITHUB_WORKSPACE" --one-student --student="$GITHUB_ACTOR" \
  --out "$marks" @OPTIONS@ >/dev/null

# The results have a field a line: first the score and the status, then those of each item.
read -r score most status < <(tr -d '",' <"$marks/results.json" | awk '
  !($1 in first) { first[$1] = $3 }
  $1 == "max_score" { most += $3 }
  END { print first["score"] + 0, int(100 * most + 0.5) / 100, first["status"] }')
sed 's/^/    /' "$marks"/students/*/feedback.txt | tee -a "$GITHUB_STEP_SUMMARY"
if [ "$status" != marked ]; then
  echo "::warning title=Needs review::Flyspot could not read or decide this work."
  exit 1
fi
# The run's page shows both notices: one for the student, and one for a script that collects points.
echo "::notice title=Autograding complete::Points $score/$most"
echo "::notice title=Autograding report::{\"totalPoints\":$score,\"maxPoints\":$most}"
[ "$score" = "$most" ]
