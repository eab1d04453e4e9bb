#!/usr/bin/env bash
# Brings es.ts in line with the source: new texts arrive unfinished, and texts that are gone leave.
#   translations/update.sh            rewrite the file
#   translations/update.sh --check    fail if a text is missing, unfinished or stale
set -euo pipefail
cd "$(dirname "$0")/.."

file=translations/es.ts
target=$file
if [[ ${1-} == --check ]]; then
    target=$(mktemp --suffix=.ts)
    trap 'rm -f "$target"' EXIT
    cp "$file" "$target"
fi

lupdate=$(command -v lupdate-qt6 || command -v /usr/lib/qt6/bin/lupdate || command -v lupdate)
mapfile -t sources < <(find app engine ui -name '*.cpp' -o -name '*.h' | LC_ALL=C sort)
"$lupdate" -silent -no-obsolete -locations none -source-language en -target-language es -I . \
    -tr-function-alias QT_TRANSLATE_NOOP+=PABELLON_TEXT "${sources[@]}" -ts "$target"

status=0
if [[ ${1-} == --check ]] && { ! diff -u "$file" "$target" || grep -B1 'type="unfinished"' "$file"; }; then
    echo "$file is out of date: run translations/update.sh, then translate what is unfinished." >&2
    status=1
fi

# lupdate can file a Q_OBJECT's texts without its namespace, and the program would then never find them.
for context in $(sed -n 's/.*<name>\([A-Za-z]*\)<.*/\1/p' "$file"); do
    if ! grep -rqE "Q_DECLARE_TR_FUNCTIONS\($context\)|\"$context\"," app engine ui; then
        echo "No code translates under the context $context. Call tr() from inside the class." >&2
        status=1
    fi
done
exit $status
