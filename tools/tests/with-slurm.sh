#!/bin/bash
# Runs a command beside a private one-node Slurm on loopback, and stops it afterwards. Needs root.
set -euo pipefail
[ "$(id -u)" = 0 ] || { echo "$0: slurmd needs root; try sudo" >&2; exit 1; }
home=$(mktemp -d)
chmod 755 "$home"
mkdir "$home/state" "$home/spool"
export SLURM_CONF=$home/slurm.conf
cat >"$SLURM_CONF" <<END
ClusterName=rgif
SlurmctldHost=localhost(127.0.0.1)
SlurmctldPort=16817
SlurmdPort=16818
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser=root
AuthType=auth/munge
AuthInfo=socket=$home/munge.socket
StateSaveLocation=$home/state
SlurmdSpoolDir=$home/spool
SlurmctldPidFile=$home/slurmctld.pid
SlurmdPidFile=$home/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=batch_sched_delay=0,sched_interval=1
SlurmdParameters=config_overrides
NodeName=localhost NodeAddr=127.0.0.1 CPUs=2
PartitionName=main Nodes=localhost Default=YES State=UP
END

# The daemons listen on the address of the host's name, so they get a private name: localhost.
daemon() { unshare --uts sh -c 'hostname localhost && exec "$@"' sh "$@" >>"$home/log" 2>&1 & }
finish() {
  status=$?
  [ $status = 0 ] || tail -n 40 "$home/log" >&2
  kill $(jobs -p) 2>/dev/null || true
  wait
  rm -rf "$home"
}
trap finish EXIT
await() {
  for _ in $(seq 150); do "$@" && return; sleep 0.2; done
  echo "$0: Slurm did not start" >&2
  exit 1
}
node_is_idle() { [ "$(sinfo --noheader --format=%t 2>/dev/null)" = idle ]; }

mungekey --create --keyfile "$home/munge.key"
daemon munged --foreground --force --key-file "$home/munge.key" --socket "$home/munge.socket" \
  --pid-file "$home/munged.pid" --seed-file "$home/munged.seed"
await test -S "$home/munge.socket"
daemon slurmctld -D
daemon slurmd -D -N localhost
await node_is_idle
"$@"
