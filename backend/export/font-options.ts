/** Whether a format's option, such as `bold-font`, holds the path of a further font. */
export function namesFont(optionId: string): boolean {
  return optionId.endsWith('-font');
}
