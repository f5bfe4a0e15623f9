export function followOutsideChanges(): void {}
