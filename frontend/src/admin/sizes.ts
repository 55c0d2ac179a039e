import { quantity } from "../ui";

export function fileSize(bytes: number): string {
  if (bytes >= 1e9) return quantity(bytes / 1e9, "GB", bytes % 1e9 === 0 ? 0 : 1);
  if (bytes >= 1e6) return quantity(bytes / 1e6, "MB", bytes % 1e6 === 0 ? 0 : 1);
  return quantity(Math.ceil(bytes / 1e3), "kB");
}
