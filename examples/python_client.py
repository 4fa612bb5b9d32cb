"""Logs on, reads a book, trades, and resumes after a disconnect, with only what protoc generates.

    protoc --proto_path=proto/wire --python_out=examples cierzo.proto
    python3 examples/python_client.py PRODUCT
"""

import asyncio
import json
import os
import sys
import uuid
from contextlib import asynccontextmanager
from decimal import Decimal
from urllib.parse import urlsplit
from urllib.request import Request, urlopen

try:
    import websockets

    import cierzo_pb2 as wire
except ModuleNotFoundError as error:
    sys.exit(f"{error} in {sys.executable}. This needs the packages protobuf and websockets, and protoc run first.")

URL = os.environ.get("CIERZO_URL", "http://127.0.0.1:8080")
LOGIN = os.environ.get("CIERZO_LOGIN", "PYTHON")
PASSWORD = os.environ.get("CIERZO_PASSWORD", "")


def euros(thousandths):
    return f"{Decimal(thousandths) / 1000:.2f}"


class Session:
    """Each step here takes moments. A program that idles must also send heartbeats."""

    def __init__(self, socket):
        self.socket = socket
        self.unread = []
        self.ref = 0

    async def send(self, **body):
        self.ref += 1
        frame = wire.ClientFrame(requests=[wire.Request(ref=self.ref, **body)])
        await self.socket.send(frame.SerializeToString())

    async def next(self, *kinds):
        """The next message of one of these kinds."""
        while True:
            while not self.unread:
                self.unread = list(wire.ServerFrame.FromString(await self.socket.recv()).messages)
            message = self.unread.pop(0)
            kind = message.WhichOneof("body")
            if kind in kinds:
                return getattr(message, kind)
            if kind in ("refused", "logged_out"):
                sys.exit(getattr(message, kind).message)


@asynccontextmanager
async def log_on(resume=()):
    credentials = json.dumps({"login": LOGIN, "password": PASSWORD}).encode()
    with urlopen(Request(f"{URL}/v1/tokens", credentials, {"content-type": "application/json"})) as answer:
        grant = json.load(answer)
    venue = urlsplit(URL)
    address = f"{venue.scheme.replace('http', 'ws')}://{venue.hostname}:{grant['wsPort']}"
    async with websockets.connect(address, max_size=None) as socket:
        session = Session(socket)
        await session.send(logon=wire.Logon(login=LOGIN, token=grant["token"], resume=resume))
        print("Logged on as", (await session.next("logged_on")).login)
        yield session


async def main(product):
    async with log_on() as session:
        await session.send(subscribe=wire.Subscribe(products=[product], view=wire.BOOK_VIEW_ORDERS))
        # An all-or-none order would not trade with a smaller one.
        book = [entry for entry in (await session.next("snapshot")).orders if not entry.aon]
        for entry in book:
            print("Bid" if entry.side == wire.SIDE_BUY else "Offer", entry.quantity, "at", euros(entry.price))
        best = next((entry for entry in book if entry.side == wire.SIDE_SELL), None)
        if best is None:
            sys.exit("Nobody is selling")
        order = wire.NewOrder(id=uuid.uuid4().hex, product=product, side=wire.SIDE_BUY, quantity=10, price=best.price)
        await session.send(order=order)
        event = await session.next("event")
        if event.HasField("rejected"):
            sys.exit(event.rejected.refusal.message)
        print(f"Event {event.sequence}: accepted")

    # It left before reading its fill. The venue sends whatever followed the last event that it holds.
    held = wire.StreamPosition(agent=event.agent, sequence=event.sequence)
    async with log_on([held]) as session:
        while isinstance(event := await session.next("event", "caught_up"), wire.Event):
            if event.HasField("filled"):
                print(f"Event {event.sequence}: bought {event.filled.quantity} at {euros(event.filled.price)}")
        print("Caught up at event", event.sequence)


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    asyncio.run(main(sys.argv[1]))
