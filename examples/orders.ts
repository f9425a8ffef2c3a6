// An HTTP handler that checks a JSON body. It answers 400 with a message for people and a code for
// programs, and describes itself in OpenAPI from the same shapes.
//
//   deno serve --host 127.0.0.1 examples/orders.ts
//   curl -d '{"email":"ada@example.com","lines":[{"sku":"A1","quantity":0}]}' 127.0.0.1:8000/orders
//   curl 127.0.0.1:8000/openapi.json

import { check, type Infer, type Shape, shape } from "@surefoot/guards";

const isLine = shape.strictObject({
  sku: shape.withMessage(
    shape.string({ maxLength: 12, pattern: /^[A-Z]\d+$/u }),
    "Give a product code such as A1",
  ),
  quantity: shape.withMessage(
    shape.integer({ min: 1, max: 99 }),
    "Order from 1 to 99 of a product",
  ),
});

const isOrder = shape.withMessage(
  shape.strictObject({
    email: shape.withMessage(check.isEmail, "Give an e-mail address"),
    note: shape.optional(shape.string({ maxLength: 200 })),
    lines: shape.describe(
      shape.array(isLine, { minLength: 1, maxLength: 50, unique: (line) => line.sku }),
      "One line for each product",
    ),
  }),
  // Other issues keep their default messages.
  ({ code }) => code === "unique" ? "List each product only once" : undefined,
);

const isReceipt = shape.object({ items: shape.integer({ min: 1 }) });

const isRefusal = shape.object({
  issues: shape.array(shape.object({
    message: check.isString,
    path: shape.array(shape.union(check.isString, check.isInteger)),
    code: check.isString,
    params: shape.record(shape.unknown),
  })),
});

function jsonContent(guard: Shape<unknown>) {
  return { "application/json": { schema: shape.toJsonSchema(guard, { target: "openapi-3.0" }) } };
}

const OPENAPI = {
  openapi: "3.0.3",
  info: { title: "Orders", version: "1.0.0" },
  paths: {
    "/orders": {
      post: {
        requestBody: { required: true, content: jsonContent(isOrder) },
        responses: {
          200: { description: "The order is accepted", content: jsonContent(isReceipt) },
          400: { description: "What is wrong with the order", content: jsonContent(isRefusal) },
        },
      },
    },
  },
};

async function placeOrder(request: Request): Promise<Response> {
  const body: unknown = await request.json().catch(() => undefined);
  if (body === undefined) {
    const issues = [{ message: "Send the order as JSON", path: [], code: "json", params: {} }];
    return Response.json({ issues }, { status: 400 });
  }
  if (!isOrder(body)) {
    const issues = shape.issues(body, isOrder, { details: true });
    return Response.json({ issues }, { status: 400 });
  }

  const items = body.lines.reduce((sum, line) => sum + line.quantity, 0);
  return Response.json({ items } satisfies Infer<typeof isReceipt>);
}

const allowOnly = (allow: string) => new Response(null, { status: 405, headers: { allow } });

function handle(request: Request): Response | Promise<Response> {
  if (new URL(request.url).pathname === "/openapi.json") {
    return request.method === "GET" ? Response.json(OPENAPI) : allowOnly("GET");
  }
  return request.method === "POST" ? placeOrder(request) : allowOnly("POST");
}

export default { fetch: handle };
