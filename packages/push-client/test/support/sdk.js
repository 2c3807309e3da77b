// The real OpenTelemetry SDK, in memory, for the tests of both queues.
import { metrics, trace } from '@opentelemetry/api'
import { MeterProvider, MetricReader } from '@opentelemetry/sdk-metrics'
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-node'

class Reader extends MetricReader {
  async onForceFlush() {}
  async onShutdown() {}
}

function describe(span) {
  const { traceId, spanId } = span.spanContext()
  return { name: span.name, traceId, spanId, parentId: span.parentSpanContext?.spanId, attributes: span.attributes }
}

/** With `print`, each span that ends is written as a line, for `spansIn`. */
export function startSdk({ print = false } = {}) {
  const [reader, exporter] = [new Reader(), new InMemorySpanExporter()]
  const printer = { onStart() {}, onEnd: (span) => console.log(`span ${JSON.stringify(describe(span))}`) }
  metrics.setGlobalMeterProvider(new MeterProvider({ readers: [reader] }))
  new NodeTracerProvider({ spanProcessors: [print ? printer : new SimpleSpanProcessor(exporter)] }).register()
  return {
    spans: () => exporter.getFinishedSpans().map(describe),
    /** Runs `work` in a new trace, and gives that trace's id. */
    inTrace: (work) =>
      trace.getTracer('test').startActiveSpan('test', async (span) => {
        await work().finally(() => span.end())
        return span.spanContext().traceId
      }),
    /** Each series as `name value,value`, with its value, or a histogram's count. */
    async series() {
      const all = (await reader.collect()).resourceMetrics.scopeMetrics.flatMap((scope) => scope.metrics)
      return Object.fromEntries(
        all.flatMap(({ descriptor, dataPoints }) =>
          dataPoints.map(({ attributes, value }) => [
            `${descriptor.name} ${Object.values(attributes)}`,
            value.count ?? value,
          ]),
        ),
      )
    },
  }
}

export function spansIn(output) {
  return Array.from(output.matchAll(/^span (.*)\n/gm), ([, json]) => JSON.parse(json))
}

/** The names from a span's root down to it. */
export function pathTo(span, spans) {
  const parent = spans.find(({ spanId }) => spanId === span.parentId)
  return [...(parent ? pathTo(parent, spans) : []), span.name]
}
