export function revealCaret(field: HTMLTextAreaElement, cursor: number): void {}
