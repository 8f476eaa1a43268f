import "./editor.css";

export { EditLinkScreen } from "./edit-link-screen.tsx";
export { EditorScreen } from "./editor-screen.tsx";
export { WriteScreen } from "./write-screen.tsx";
