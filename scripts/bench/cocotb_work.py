"""The benchmark's two tasks under cocotb: `cocotb_work.py build|run SIMULATOR FOLDER SOURCE|CYCLES`."""

import os
import sys
import time
from pathlib import Path

import cocotb
from cocotb.clock import Clock
from cocotb.triggers import RisingEdge
from cocotb_tools.runner import get_runner


@cocotb.test()
async def two_tasks(dut) -> None:
    started = time.perf_counter()
    edge = RisingEdge(dut.clock)

    async def write() -> None:
        cycle = 0
        while True:
            dut.dataa.value = cycle * 31 & 0xFFFF
            dut.datab.value = cycle * 17 & 0xFFFF
            await edge
            cycle += 1

    Clock(dut.clock, 10, "ns", impl="gpi").start(start_high=False)
    cocotb.start_soon(write())
    last = 0
    for _ in range(int(os.environ["CYCLES"])):
        await edge
        last = int(dut.result.value)
    print(f"measured {time.perf_counter() - started} {last}")


if __name__ == "__main__":
    step, simulator, folder, argument = sys.argv[1:]
    runner = get_runner(simulator)
    shared = {"hdl_toplevel": "mac", "build_dir": folder, "waves": True, "timescale": ("1ns", "1ps")}
    if step == "build":
        runner.build(sources=[argument], **shared)
    else:
        runner.test(
            test_module=Path(__file__).stem,
            hdl_toplevel_lang="verilog",
            test_dir=Path(folder) / str(os.getpid()),
            extra_env={"CYCLES": argument},
            **shared,
        )
