// The two ways that a file comes into the page.

export function onPick(picker: HTMLInputElement, take: (file: File) => void): void {
  // A picked file is no edit until the page has taken it.
  picker.addEventListener('input', (event) => event.stopPropagation());
  picker.addEventListener('change', () => {
    const file = picker.files?.[0];
    // So that picking the same file again is a change too.
    picker.value = '';
    if (file) take(file);
  });
}

/** The innermost target takes the drop. */
export function onDrop(target: HTMLElement, take: (file: File) => void): void {
  for (const type of ['dragover', 'drop'] as const) {
    target.addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      event.stopPropagation();
      const [file] = event.dataTransfer.files;
      if (file) take(file);
    });
  }
}
