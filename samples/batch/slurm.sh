#!/bin/bash
# Makes one shard for each element of a Slurm job array, which must count from 1:
#   sbatch --array=1-100 samples/batch/slurm.sh samples/z-13tev.yaml --events 1e9
# and when all have finished:
#   laddermc merge z-*of100.aida --out z.aida
# Every output, also one named with --out, gets the shard's number.
# laddermc must be on the PATH, and the working folder shared between the machines.
#SBATCH --job-name=laddermc
#SBATCH --cpus-per-task=2
#SBATCH --mem=1G
#SBATCH --time=01:00:00
set -eu

export LADDERMC_JAVA_OPTS=-Xmx600m
# To send one shard again: sbatch --array=17 --export=ALL,SHARDS=100 ...
exec laddermc generate "$@" --numbered \
    --shard "$SLURM_ARRAY_TASK_ID/${SHARDS:-$SLURM_ARRAY_TASK_COUNT}" --threads "${SLURM_CPUS_PER_TASK:-1}"
