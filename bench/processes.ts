import { execFileSync, spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";

export interface Usage {
  cpuSeconds: number;
  residentBytes: number;
}

function linuxUsage(pid: number): Usage {
  const threads = readdirSync(`/proc/${pid}/task`);
  const nanoseconds = threads.map((id) =>
    Number.parseInt(readFileSync(`/proc/${pid}/task/${id}/schedstat`, "utf8"), 10),
  );
  const kilobytes = /VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1];
  return { cpuSeconds: nanoseconds.reduce((a, b) => a + b) / 1e9, residentBytes: Number(kilobytes) * 1024 };
}

function psUsage(pid: number): Usage {
  const output = execFileSync("ps", ["-o", "time=,rss=", "-p", String(pid)], { encoding: "utf8" });
  const [time = "", kilobytes] = output.trim().split(/\s+/);
  const cpuSeconds = time.split(":").reduce((total, part) => total * 60 + Number(part), 0);
  return { cpuSeconds, residentBytes: Number(kilobytes) * 1024 };
}

/** Of a process and its children together. CPU time is that of all threads, in the kernel too. */
export function usageOf(pid: number): Usage {
  const children = spawnSync("pgrep", ["-P", String(pid)], { encoding: "utf8" }).stdout?.match(/\d+/g) ?? [];
  return [pid, ...children.map(Number)].map(process.platform === "linux" ? linuxUsage : psUsage).reduce((a, b) => ({
    cpuSeconds: a.cpuSeconds + b.cpuSeconds,
    residentBytes: a.residentBytes + b.residentBytes,
  }));
}

export interface Cores {
  /** The start of a command that runs a server on the reserved core. Empty when none is reserved. */
  prefix: string[];
  /** Gives every core back to this process and to `pid`, and so to those that they start from now on. */
  share(pid: number | undefined): void;
}

/** Moves this process, and those it starts from now on, off one core, where there is taskset and more than one. */
export function reserveCore(): Cores {
  const { stdout } = spawnSync("taskset", ["-cp", String(process.pid)], { encoding: "utf8" });
  const ranges = /: ([\d,-]+)/.exec(stdout ?? "")?.[1]?.split(",") ?? [];
  const [reserved, ...others] = ranges.flatMap((range) => {
    const [first = 0, last = first] = range.split("-").map(Number);
    return Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
  });
  if (others.length === 0) return { prefix: [], share() {} };
  const confine = (pid: number, list: string): void => void execFileSync("taskset", ["-acp", list, String(pid)]);
  confine(process.pid, others.join(","));
  return {
    prefix: ["taskset", "-c", String(reserved)],
    share(pid): void {
      for (const each of pid ? [process.pid, pid] : [process.pid]) confine(each, ranges.join(","));
      this.prefix = [];
    },
  };
}
