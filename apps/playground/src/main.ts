import { mountBenchmark } from './benchmark-panel.ts';
import { mountCopyButtons } from './copy-buttons.ts';
import { find } from './dom.ts';
import { mountFiles } from './files-panel.ts';
import { mountGitHub } from './github-panel.ts';
import { mountKeyFiles } from './key-files.ts';
import { mountOnion } from './onion-panel.ts';

mountCopyButtons();
mountKeyFiles();
mountFiles(find(document, '#files form'));
mountGitHub(find(document, '#github form'));
mountOnion(find(document, '#onion form'));
mountBenchmark(find(document, '#benchmark form'));
