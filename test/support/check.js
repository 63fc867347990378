import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { chromiumPath } from './chromium.js';
import { startCommand } from './scan.js';

const HEAD = "import { Component, useCallback, useEffect, useRef, useState } from 'react';\n";

/** Each script gets React's imports as its first line. */
export function writeProject(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), /\.[jt]sx$/.test(name) ? HEAD + text : text);
  }
  return folder;
}

export const git = (cwd, ...args) =>
  execFileSync('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args], { cwd, stdio: 'pipe' });

export const check = (cwd, args = [], env) =>
  startCommand(['check', '--browser', chromiumPath(), ...args], { cwd, env }).done;

export async function checkJson(cwd, args = [], env) {
  const { code, stdout } = await check(cwd, [...args, '--json'], env);
  const report = JSON.parse(stdout);
  return { code, report, alarms: report.findings.filter(({ severity }) => severity !== 'info') };
}
