name: Problem with a display
description: Something doesn't work, or your display answers differently than expected.
labels: [bug]
body:
  - type: input
    id: model
    attributes:
      label: Brand and model
      description: As printed on the display's label. Add the firmware version if you know it.
    validations:
      required: true
  - type: dropdown
    id: connection
    attributes:
      label: Connection
      options:
        - Serial port or USB adapter
        - Serial-over-IP bridge or ESPHome
        - The display's own network port
    validations:
      required: true
  - type: textarea
    id: problem
    attributes:
      label: What happened?
      description: What you did, what the display and Home Assistant did, and what you expected.
    validations:
      required: true
  - type: textarea
    id: diagnostics
    attributes:
      label: Diagnostics
      description: >-
        Make the problem happen, then straight away open Settings → Devices & services →
        Commercial Display → ⋮ → Download diagnostics, and drop the file here. It holds the
        latest frames on the line, with addresses and serial numbers removed. If the display
        can't be added at all, say so, and give the series and baud rate you tried.
    validations:
      required: true
  - type: input
    id: versions
    attributes:
      label: Versions of Home Assistant and of this integration
    validations:
      required: true
  - type: textarea
    id: log
    attributes:
      label: Log messages
      description: Anything that mentions commercial_display in Settings → System → Logs.
      render: text
