#!/usr/bin/env node
// The package's command. Its source is in www/cli/.
await import(new URL("../pkg/cli.js", import.meta.url).href);
