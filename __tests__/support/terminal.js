// Loaded into the CLI with --import, so that it takes its pipes for a terminal.
process.stdin.isTTY = true;
process.stderr.isTTY = true;
