#!/usr/bin/env bash
# Gradescope runs this once, when it builds the autograder's image.
set -euo pipefail
export DEBIAN_FRONTEND=noninteractive
apt-get update
# Logisim-evolution needs 21 from its release 3.9 on. For Flyspot alone, 17 is enough.
apt-get install -y openjdk-21-jre-headless || apt-get install -y openjdk-17-jre-headless
