#!/bin/sh
# Runs the PostgreSQL of $PGDATA for as long as standard input stays open, which is at most as long as the JVM lives.
# Arguments: the path of pg_ctl, the port, and "orphan" if an earlier server must be stopped first.
pg_ctl=$1

# Ctrl-C reaches this shell too, but the services have to stop before their database.
trap '' INT TERM HUP PIPE

if [ "$3" = orphan ]; then
  "$pg_ctl" stop --mode=fast >&2
fi

options="-p $2 -c listen_addresses=127.0.0.1 -c unix_socket_directories='' -c fsync=on -c synchronous_commit=on"
tries=0
# The lock file of a killed server blocks a start until the last of its processes has gone.
until "$pg_ctl" start --timeout=600 -o "$options" >&2 </dev/null; do
  tries=$((tries + 1))
  if [ "$tries" -ge 10 ] || [ ! -e "$PGDATA/postmaster.pid" ]; then
    exit 1
  fi
  sleep 1
done

server=$(head -n 1 "$PGDATA/postmaster.pid")
echo ready
read -r _
# A later start may own the directory by now.
if [ "$(head -n 1 "$PGDATA/postmaster.pid")" = "$server" ]; then
  "$pg_ctl" stop --mode=fast >&2 || "$pg_ctl" stop --mode=immediate >&2
fi
