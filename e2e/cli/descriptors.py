"""Runs a command with standard input or output of a kind that Node cannot make: descriptors.py KIND in|out COMMAND...

This program's own input, output and exit code stand for the command's.
"""
import os
import socket
import subprocess
import sys
import time

kind, side, *command = sys.argv[1:]
if kind == "pipe":
    reader, writer = os.pipe()
else:
    reader, writer = (end.detach() for end in socket.socketpair(socket.AF_UNIX, getattr(socket, kind)))
theirs, ours = (reader, writer) if side == "in" else (writer, reader)
os.set_blocking(theirs, False)
child = subprocess.Popen(command, **{"std" + side: theirs})
os.close(theirs)
# The command must meet an empty input or a full output, and wait.
time.sleep(0.3)
if side == "in":
    try:
        while piece := sys.stdin.buffer.read(4096):
            os.write(ours, piece)
    except OSError:
        pass
    os.close(ours)
elif kind != "SOCK_DGRAM":
    while piece := os.read(ours, 1 << 20):
        sys.stdout.buffer.write(piece)
sys.exit(child.wait())
