"""Sends each argument after the first to the VISA resource that the first names, and prints the replies."""
import sys

import pyvisa

with pyvisa.ResourceManager("@py").open_resource(
    sys.argv[1], read_termination="\n", write_termination="\n", timeout=30000
) as instrument:
    for line in sys.argv[2:]:
        if line.startswith("number "):
            print(round(instrument.query_ascii_values(line.removeprefix("number "))[0], 6))
        elif "?" in line:
            print(instrument.query(line))
        else:
            instrument.write(line)
