import { loadOperations } from "./load.js";
import { serve } from "./serve.js";

await serve(Object.assign({}, ...(await loadOperations()).values()));
