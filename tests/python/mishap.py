"""Runs `ercot-das` with a mishap: python mishap.py MISHAP DETAIL ARGUMENT...

kill PATTERN    SIGKILL just before it first renames something to a path that matches
pause PATTERN   at that point, print `paused` and wait for a line of input
limit BYTES     no file may grow beyond this, so that writes fail as they do on a full disk
"""

import os
import re
import resource
import signal
import sys

from ercot_das.cli.application import main


def before_renaming(pattern, action):
    def hook(event, arguments):
        if event == "os.rename" and re.search(pattern, str(arguments[1])):
            action()

    sys.addaudithook(hook)


def pause():
    print("paused", flush=True)
    input()


if __name__ == "__main__":
    mishap, detail = sys.argv.pop(1), sys.argv.pop(1)
    if mishap == "limit":
        resource.setrlimit(resource.RLIMIT_FSIZE, (int(detail), int(detail)))
    else:
        before_renaming(
            detail, {"kill": lambda: os.kill(os.getpid(), signal.SIGKILL), "pause": pause}[mishap]
        )
    main()
