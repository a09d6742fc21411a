#!/usr/bin/env bash
# Starts a one-node Slurm on loopback, runs slurm-array.sh on it, and compares the merged shards with
# the unsplit run. It needs root and Debian's slurm-wlm and munge, and keeps all state in a
# temporary folder.
# usage: check-slurm.sh LOWBOUND
set -euo pipefail
LOWBOUND=$(realpath "$1")
array=$(realpath "$(dirname "$0")/slurm-array.sh")
folder=$(mktemp -d)
chmod 755 "$folder"
cd "$folder"
daemons=()
trap 'kill "${daemons[@]}" 2>/dev/null; wait; rm -rf "$folder"' EXIT
export LOWBOUND SLURM_CONF=$folder/slurm.conf

node=$(hostname -s)
mkdir state spool
cat >slurm.conf <<CONF
ClusterName=lowbound
SlurmctldHost=$node(127.0.0.1)
SlurmctldPort=16817
SlurmdPort=16818
CommunicationParameters=NoInAddrAny,NoCtldInAddrAny
SlurmUser=root
AuthInfo=socket=$folder/munge.socket
StateSaveLocation=$folder/state
SlurmdSpoolDir=$folder/spool
SlurmctldPidFile=$folder/slurmctld.pid
SlurmdPidFile=$folder/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
MailProg=/bin/true
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SlurmdParameters=config_overrides
NodeName=$node NodeAddr=127.0.0.1 CPUs=2
PartitionName=main Nodes=ALL Default=YES State=UP
CONF
head -c 128 /dev/urandom >munge.key
chmod 400 munge.key
munged --foreground --force --key-file="$folder/munge.key" --socket="$folder/munge.socket" \
    --pid-file="$folder/munge.pid" --seed-file="$folder/munge.seed" 2>munge.log &
daemons+=($!)
sleep 1
slurmctld -D >slurmctld.log 2>&1 &
daemons+=($!)
slurmd -D >slurmd.log 2>&1 &
daemons+=($!)

check() {
    timeout 120 sbatch --quiet --wait --array=1-4 "$array" "$1-parts" "$@" || { tail ./*.log ./*.out && exit 1; }
    "$LOWBOUND" "$@" --output "$1-whole" >/dev/null
    "$LOWBOUND" merge "$1-parts"/shard-* | cmp - "$1-whole"
    echo "$1: four Slurm tasks merge into the bytes of the unsplit run"
}
sleep 2
check sweep cycles --algorithm union-find,store-all --n 16..1024
check verify nonbipartite --patterns 5 --threads 2
