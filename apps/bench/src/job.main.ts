// Takes a job as JSON, and prints its report as JSON. The set-ups of `npm run bench` start it on Node, Deno and Bun.
import { runHere } from './node/program.ts';

console.log(JSON.stringify(await runHere(JSON.parse(process.argv[2]))));
