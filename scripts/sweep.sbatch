#!/bin/bash
# One study as a Slurm job array, with one shard per task:
#
#   sbatch --array=1-8 sweep.sbatch 8 study --graph road.gr -c 2,4 -n 16,32,64
#   sssp report study --html study.html
#
# The arguments are the number of shards, the study's folder, and the options of 'sssp sweep'.
# Submit it again, or only some tasks with --array=3,7, to finish what is missing. SSSP names the
# launcher if it is not on the PATH.
#
# Each task asks for 16 cores of one node; sbatch --cpus-per-task changes that. Timed engines take
# as many threads unless --threads is given. For them, also give sbatch --exclusive.
#
# It also asks for 16 GB, of which the Java heap may take 75%; sbatch --mem changes that.
#SBATCH --job-name=sssp-sweep
#SBATCH --output=sssp-sweep-%A_%a.log
#SBATCH --nodes=1
#SBATCH --ntasks=1
#SBATCH --cpus-per-task=16
#SBATCH --mem=16G
#SBATCH --requeue
set -euo pipefail

if [ $# -lt 2 ] || [ -z "${SLURM_ARRAY_TASK_ID:-}" ]; then
  echo "usage: sbatch --array=1-K sweep.sbatch K FOLDER [options of sssp sweep]" >&2
  exit 2
fi
shards=$1
folder=$2
shift 2
exec "${SSSP:-sssp}" sweep "$@" --shard "$SLURM_ARRAY_TASK_ID/$shards" \
  --out "$folder/shard-$SLURM_ARRAY_TASK_ID"
