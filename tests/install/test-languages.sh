#!/usr/bin/env bash
# Every text of the program has a translation in each language, with the same formats.
# shellcheck source=tests/install/common.sh
source "$(dirname "$0")/common.sh"

extracts() {
  xgettext --directory="$FIS_SOURCE_ROOT" --files-from="$FIS_SOURCE_ROOT/po/POTFILES" --from-code=UTF-8 \
    --keyword=_ --keyword=N_ --keyword=C_:1c,2 --keyword=NC_:1c,2 --keyword=g_dngettext:2,3 --output=all.pot
}

is_complete() {
  msgfmt --check --output-file=/dev/null "$FIS_SOURCE_ROOT/po/$1.po"
  msgcmp --no-fuzzy-matching "$FIS_SOURCE_ROOT/po/$1.po" all.pot
}

check extracts
while read -r language; do
  check is_complete "$language"
done < <(grep -v '^#' "$FIS_SOURCE_ROOT/po/LINGUAS")
finish
