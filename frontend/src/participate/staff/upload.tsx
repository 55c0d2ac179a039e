import { Upload } from "lucide-preact";
import { send } from "../../api/client";

export function upload(method: "PUT" | "POST", url: string, file: File): Promise<Response> {
  return send(url, { method, body: file.slice(0, file.size, "application/octet-stream") });
}

export function FileButton({ label, onChoose }: { label: string; onChoose: (file: File) => void }) {
  return (
    <label class="button picture-button">
      <Upload aria-hidden /> {label}
      <input
        type="file"
        onChange={({ currentTarget: input }) => {
          if (input.files?.[0]) onChoose(input.files[0]);
          input.value = "";
        }}
      />
    </label>
  );
}
