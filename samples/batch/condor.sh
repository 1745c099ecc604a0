#!/bin/sh
# The job that condor.sub starts: condor.sh PROCESS SHARDS. HTCondor counts from 0, and shards from 1.
set -eu

mkdir program
tar -xzf laddermc.tar.gz -C program --strip-components=1
export LADDERMC_JAVA_OPTS=-Xmx600m
exec program/bin/laddermc generate card.yaml --shard "$(($1 + 1))/$2" --threads 1
