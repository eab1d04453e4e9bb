#!/usr/bin/env bash
# Brings each AREA_es.ts in line with the source: new texts arrive unfinished, and texts that are gone leave.
#   translations/update.sh [AREA...]    rewrite the files
#   translations/update.sh --check      fail if a text is missing, unfinished or stale
set -euo pipefail
cd "$(dirname "$0")/.."

# A source file belongs to the first area with a path that it starts with.
areas=(
    "lists: engine/io/lists engine/io/history engine/studies/learning ui/import app/import_ app/learn_ app/list_"
    "desk: engine/io/export engine/studies/explanations ui/editors ui/report app/export_"
    "studies: engine/io/studies engine/studies ui/tradeoffs app/sweep_"
    "solvers: engine/exact engine/io/milp engine/search/classic engine/search/room_lists"
    "window: ui"
    "engine: engine app"
)

lupdate=$(command -v lupdate-qt6 || command -v /usr/lib/qt6/bin/lupdate || command -v lupdate)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
find app engine ui -name '*.cpp' -o -name '*.h' | LC_ALL=C sort >"$scratch/left"

status=0
for entry in "${areas[@]}"; do
    area=${entry%%:*}
    paths=${entry#*: }
    pattern="^(${paths// /|})"
    mapfile -t sources < <(grep -E "$pattern" "$scratch/left")
    sed -i -E "\\#$pattern#d" "$scratch/left"
    file=translations/${area}_es.ts
    if [[ ${1-} == --check ]]; then
        target=$scratch/${area}_es.ts
        [[ ! -f $file ]] || cp "$file" "$target"
    elif [[ $# -eq 0 || " $* " == *" $area "* ]]; then
        target=$file
    else
        continue
    fi
    ((${#sources[@]})) || continue
    "$lupdate" -silent -no-obsolete -locations none -source-language en -target-language es -I . \
        -tr-function-alias QT_TRANSLATE_NOOP+=PABELLON_TEXT "${sources[@]}" -ts "$target"
    if [[ ${1-} == --check ]] && { ! diff -u "$file" "$target" || grep -B1 'type="unfinished"' "$file"; }; then
        echo "$file is out of date: run translations/update.sh $area, then translate what is unfinished." >&2
        status=1
    fi
done

# lupdate can file a Q_OBJECT's texts without its namespace, and the program would then never find them.
for context in $(sed -n 's/.*<name>\([A-Za-z]*\)<.*/\1/p' translations/*_es.ts | sort -u); do
    if ! grep -rqE "Q_DECLARE_TR_FUNCTIONS\($context\)|\"$context\"," app engine ui; then
        echo "No code translates under the context $context. Call tr() from inside the class." >&2
        status=1
    fi
done
exit $status
