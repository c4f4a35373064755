#!/usr/bin/env bash
# Gradescope runs this once, when it builds the autograder's image.
set -euo pipefail
export DEBIAN_FRONTEND=noninteractive
apt-get update
# Logisim-evolution needs 21 from its release 3.9 on. For Flyspot alone, 17 is enough.
apt-get install -y openjdk-21-jre-headless || apt-get install -y openjdk-17-jre-headless

needs_yosys=@NEEDS_YOSYS@
if $needs_yosys; then
  apt-get install -y --no-install-recommends yosys
  if ! printf 'Yosys 0.23\n%s\n' "$(yosys -V)" | sort -CV; then
    echo "This image's Yosys is older than 0.23, so no Verilog can be marked. Use Ubuntu 24.04 or later." >&2
  fi
fi
