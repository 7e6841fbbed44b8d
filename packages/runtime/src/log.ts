import { inspect, styleText } from "node:util";
import pino from "pino";

export type Logger = pino.Logger;
export type LogLevel = pino.LevelWithSilent;

const COLOURS = { trace: "gray", debug: "gray", info: "green", warn: "yellow", error: "red", fatal: "red" } as const;

interface Entry {
  level: pino.Level;
  time: string;
  name: string;
  pid: number;
  msg?: string;
  err?: { stack?: string };
}

function readable(line: string): string {
  const { level, time, name, pid: _pid, msg = "", err, ...fields }: Entry = JSON.parse(line);
  const details = Object.entries(fields).map(([key, value]) => ` ${key}=${inspect(value, { breakLength: Infinity })}`);
  const clock = styleText("gray", new Date(time).toTimeString().slice(0, 8));
  const text = `${clock} ${styleText(COLOURS[level], level.padEnd(5))} ${name}: ${msg.replace(/[^\P{Cc}\n]/gu, "?")}`;
  return `${text}${styleText("gray", details.join(""))}${err?.stack ? `\n${err.stack}` : ""}\n`;
}

/** Logs to standard error: readable lines on a terminal, JSON lines otherwise. */
export function createLogger(name: string, level: LogLevel = "info"): Logger {
  const write = (line: string): void => void process.stderr.write(process.stderr.isTTY ? readable(line) : line);
  return pino(
    {
      name,
      level,
      base: { pid: process.pid },
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
    },
    { write },
  );
}
