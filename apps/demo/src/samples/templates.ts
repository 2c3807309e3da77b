import type { TemplateDefinition } from '@pair/whatsapp'

/** What the simulated business account has had approved. */
export const SAMPLE_TEMPLATES: TemplateDefinition[] = [
  {
    name: 'follow_up',
    language: 'en_US',
    category: 'UTILITY',
    parameter_format: 'NAMED',
    components: [
      {
        type: 'BODY',
        text: 'Hello {{name}}, sorry for the wait. Do you still need help? Reply here, and we will pick it up.',
        example: { body_text_named_params: [{ param_name: 'name', example: 'Ada' }] },
      },
    ],
  },
  {
    name: 'order_shipped',
    language: 'en_US',
    category: 'UTILITY',
    components: [
      {
        type: 'BODY',
        text: 'Your order {{1}} has left our warehouse, and should reach you on {{2}} at the latest.',
        example: { body_text: [['10482', 'Friday']] },
      },
    ],
  },
]
