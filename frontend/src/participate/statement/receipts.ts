import { apiUrl, saveBlob, send } from "../../api/client";

/** A header, since proxies log addresses. A header holds only Latin letters, and a code nothing else. */
export const withCode = (code: string) => ({ headers: { "Receipt-Code": code.replace(/[^\w-]/g, "") } });

export async function saveReceipt(consultation: string, number: number, code: string): Promise<void> {
  const response = await send(apiUrl`consultations/${consultation}/statements/receipt`, withCode(code));
  saveBlob(await response.blob(), `receipt-${number}.pdf`);
}

/** The code of a link that ends in `#receipt=…`, which is then taken out of the address bar. */
export function takeCodeFromLink(): string {
  const code = new URLSearchParams(location.hash.slice(1)).get("receipt") ?? "";
  if (code) history.replaceState(null, "", location.pathname + location.search);
  return code;
}
