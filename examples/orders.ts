// An HTTP handler that validates a JSON body, and answers 400 with the issues.
//
//   deno serve --host 127.0.0.1 examples/orders.ts
//   curl -d '{"email":"ada@example.com","lines":[{"sku":"A1","quantity":0}]}' 127.0.0.1:8000

import { check, shape } from "@surefoot/guards";

const isOrder = shape.strictObject({
  email: check.isEmail,
  note: shape.optional(check.isString),
  lines: shape.array(shape.object({
    sku: check.isNonBlankString,
    quantity: shape.refine(check.isSafeInteger, (n) => n >= 1, "a whole number from 1"),
  })),
});

async function handle(request: Request): Promise<Response> {
  if (request.method !== "POST") {
    return new Response(null, { status: 405, headers: { allow: "POST" } });
  }

  const body: unknown = await request.json().catch(() => undefined);
  if (body === undefined) {
    return Response.json({ issues: [{ message: "Expected a JSON body", path: [] }] }, {
      status: 400,
    });
  }
  if (!isOrder(body)) {
    return Response.json({ issues: shape.issues(body, isOrder) }, { status: 400 });
  }

  return Response.json({ items: body.lines.reduce((sum, line) => sum + line.quantity, 0) });
}

export default { fetch: handle };
