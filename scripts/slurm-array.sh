#!/usr/bin/env bash
# Runs one shard of a lowbound command in each task of a Slurm job array.
#
#   sbatch --array=1-8 slurm-array.sh parts sweep cycles --algorithm union-find --n 16..65536
#   lowbound merge parts/shard-* -o cycles.csv
#
# A task that is requeued, or submitted again, continues where it stopped. To submit only some
# tasks again, say how many shards there are: SHARDS=8 sbatch --array=3,5 slurm-array.sh ...
# Each task uses the cores that Slurm gave it, unless the command has its own --threads.
# Set LOWBOUND if the binary is not on the PATH.
#
#SBATCH --job-name=lowbound
#SBATCH --requeue
set -euo pipefail
folder=${1:?usage: sbatch --array=1-N slurm-array.sh FOLDER sweep|verify ARGUMENTS...}
shift
index=${SLURM_ARRAY_TASK_ID:?submit this with sbatch --array=1-N}
threads=(--threads "${SLURM_CPUS_PER_TASK:-1}")
for argument in "$@"; do
    case $argument in --threads | --threads=*) threads=() ;; esac
done
exec "${LOWBOUND:-lowbound}" "$@" --shard "$index/${SHARDS:-$SLURM_ARRAY_TASK_MAX}" \
    ${threads[@]+"${threads[@]}"} --output "$folder/shard-$index" --resume
