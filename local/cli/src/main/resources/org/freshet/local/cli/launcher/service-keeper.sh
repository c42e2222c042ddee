#!/bin/sh
# Runs its arguments and exits with their status. A line on standard input asks them to stop. The end of standard
# input, which also comes when the launcher is killed, kills them.
trap '' INT HUP
exec 3<&0
"$@" </dev/null 3<&- &
service=$!
trap '' TERM
(
  while read -r _ <&3; do
    kill "$service"
  done
  kill -9 "$service"
) 2>/dev/null &
watcher=$!
wait "$service"
status=$?
kill -9 "$watcher" 2>/dev/null
wait "$watcher" 2>/dev/null
exit "$status"
