// Generated from cierzo.proto by scripts/generate-wire.js. Do not edit.
// @ts-nocheck
import $protobuf from "protobufjs/minimal.js";

const $Reader = $protobuf.Reader, $Writer = $protobuf.Writer, $util = $protobuf.util;
const $Object = $util.global.Object, $undefined = $util.global.undefined, $Error = $util.global.Error, $RangeError = $util.global.RangeError;

const $root = {};

export const cierzo: unknown = $root.cierzo = (() => {

 const cierzo = {};

 cierzo.v1 = (function() {

  const v1 = {};

  v1.ClientFrame = (function() {

   const ClientFrame = function (properties) {
    this.requests = [];
    if (properties)
     for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
      if (properties[keys[i]] != null && keys[i] !== "__proto__")
       this[keys[i]] = properties[keys[i]];
   };

   ClientFrame.prototype.requests = $util.emptyArray;

   ClientFrame.encode = function (message, writer, _depth) {
    if (!writer)
     writer = $Writer.create();
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $util.recursionLimit)
     throw $Error("max depth exceeded");
    if (message.requests != null && message.requests.length)
     for (let i = 0; i < message.requests.length; ++i)
      $root.cierzo.v1.Request.encode(message.requests[i], writer.uint32(10).fork(), _depth + 1).ldelim();
    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
     for (let i = 0; i < message.$unknowns.length; ++i)
      writer.raw(message.$unknowns[i]);
    return writer;
   };

   ClientFrame.decode = function (reader, length, _end, _depth, _target) {
    if (!(reader instanceof $Reader))
     reader = $Reader.create(reader);
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $Reader.recursionLimit)
     throw $Error("max depth exceeded");
    let end, message;
    if (length === $undefined)
     end = reader.len;
    else {
     end = reader.pos + length;
     if (end > reader.len)
      throw $RangeError("index out of range");
     length = reader.len;
     reader.len = end;
    }
    message = _target || new $root.cierzo.v1.ClientFrame();
    while (reader.pos < end) {
     let start = reader.pos;
     let tag = reader.tag();
     if (tag === _end) {
      _end = $undefined;
      break;
     }
     let wireType = tag & 7;
     switch (tag >>>= 3) {
     case 1: {
       if (wireType !== 2)
        break;
       if (!(message.requests && message.requests.length))
        message.requests = [];
       message.requests.push($root.cierzo.v1.Request.decode(reader, reader.size(), $undefined, _depth + 1));
       continue;
      }
     }
     reader.skipType(wireType, _depth, tag);
     if (!reader.discardUnknown) {
      $util.makeProp(message, "$unknowns", false);
      (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
     }
    }
    if (length !== $undefined) {
     if (reader.pos !== end)
      throw $RangeError("index out of range");
     reader.len = length;
    }
    if (_end !== $undefined)
     throw $Error("missing end group");
    return message;
   };

   return ClientFrame;
  })();

  v1.ServerFrame = (function() {

   const ServerFrame = function (properties) {
    this.messages = [];
    if (properties)
     for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
      if (properties[keys[i]] != null && keys[i] !== "__proto__")
       this[keys[i]] = properties[keys[i]];
   };

   ServerFrame.prototype.messages = $util.emptyArray;

   ServerFrame.encode = function (message, writer, _depth) {
    if (!writer)
     writer = $Writer.create();
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $util.recursionLimit)
     throw $Error("max depth exceeded");
    if (message.messages != null && message.messages.length)
     for (let i = 0; i < message.messages.length; ++i)
      $root.cierzo.v1.ServerMessage.encode(message.messages[i], writer.uint32(10).fork(), _depth + 1).ldelim();
    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
     for (let i = 0; i < message.$unknowns.length; ++i)
      writer.raw(message.$unknowns[i]);
    return writer;
   };

   ServerFrame.decode = function (reader, length, _end, _depth, _target) {
    if (!(reader instanceof $Reader))
     reader = $Reader.create(reader);
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $Reader.recursionLimit)
     throw $Error("max depth exceeded");
    let end, message;
    if (length === $undefined)
     end = reader.len;
    else {
     end = reader.pos + length;
     if (end > reader.len)
      throw $RangeError("index out of range");
     length = reader.len;
     reader.len = end;
    }
    message = _target || new $root.cierzo.v1.ServerFrame();
    while (reader.pos < end) {
     let start = reader.pos;
     let tag = reader.tag();
     if (tag === _end) {
      _end = $undefined;
      break;
     }
     let wireType = tag & 7;
     switch (tag >>>= 3) {
     case 1: {
       if (wireType !== 2)
        break;
       if (!(message.messages && message.messages.length))
        message.messages = [];
       message.messages.push($root.cierzo.v1.ServerMessage.decode(reader, reader.size(), $undefined, _depth + 1));
       continue;
      }
     }
     reader.skipType(wireType, _depth, tag);
     if (!reader.discardUnknown) {
      $util.makeProp(message, "$unknowns", false);
      (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
     }
    }
    if (length !== $undefined) {
     if (reader.pos !== end)
      throw $RangeError("index out of range");
     reader.len = length;
    }
    if (_end !== $undefined)
     throw $Error("missing end group");
    return message;
   };

   return ServerFrame;
  })();

  v1.Request = (function() {

   const Request = function (properties) {
    if (properties)
     for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
      if (properties[keys[i]] != null && keys[i] !== "__proto__")
       this[keys[i]] = properties[keys[i]];
   };

   Request.prototype.ref = 0;
   Request.prototype.agent = "";
   Request.prototype.order = null;
   Request.prototype.cancel = null;
   Request.prototype.massQuote = null;
   Request.prototype.quoteCancel = null;
   Request.prototype.massCancel = null;
   Request.prototype.killSwitch = null;
   Request.prototype.protection = null;
   Request.prototype.heartbeat = null;
   Request.prototype.logon = null;
   Request.prototype.logout = null;
   Request.prototype.orderStatus = null;
   Request.prototype.openOrders = null;
   Request.prototype.trades = null;
   Request.prototype.positions = null;
   Request.prototype.products = null;
   Request.prototype.subscribe = null;
   Request.prototype.unsubscribe = null;

   let $oneOfFields;

   $Object.defineProperty(Request.prototype, "body", {
    get: $util.oneOfGetter($oneOfFields = ["order", "cancel", "massQuote", "quoteCancel", "massCancel", "killSwitch", "protection", "heartbeat", "logon", "logout", "orderStatus", "openOrders", "trades", "positions", "products", "subscribe", "unsubscribe"]),
    set: $util.oneOfSetter($oneOfFields)
   });

   Request.encode = function (message, writer, _depth) {
    if (!writer)
     writer = $Writer.create();
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $util.recursionLimit)
     throw $Error("max depth exceeded");
    if (message.ref != null && $Object.hasOwnProperty.call(message, "ref") && message.ref !== 0)
     writer.uint32(8).uint32(message.ref);
    if (message.agent != null && $Object.hasOwnProperty.call(message, "agent") && message.agent !== "")
     writer.uint32(18).string(message.agent);
    if (message.order != null && $Object.hasOwnProperty.call(message, "order"))
     $root.cierzo.v1.NewOrder.encode(message.order, writer.uint32(26).fork(), _depth + 1).ldelim();
    if (message.cancel != null && $Object.hasOwnProperty.call(message, "cancel"))
     $root.cierzo.v1.CancelOrder.encode(message.cancel, writer.uint32(34).fork(), _depth + 1).ldelim();
    if (message.massQuote != null && $Object.hasOwnProperty.call(message, "massQuote"))
     $root.cierzo.v1.MassQuote.encode(message.massQuote, writer.uint32(42).fork(), _depth + 1).ldelim();
    if (message.quoteCancel != null && $Object.hasOwnProperty.call(message, "quoteCancel"))
     $root.cierzo.v1.QuoteCancel.encode(message.quoteCancel, writer.uint32(50).fork(), _depth + 1).ldelim();
    if (message.massCancel != null && $Object.hasOwnProperty.call(message, "massCancel"))
     $root.cierzo.v1.MassCancel.encode(message.massCancel, writer.uint32(58).fork(), _depth + 1).ldelim();
    if (message.killSwitch != null && $Object.hasOwnProperty.call(message, "killSwitch"))
     $root.cierzo.v1.KillSwitch.encode(message.killSwitch, writer.uint32(66).fork(), _depth + 1).ldelim();
    if (message.protection != null && $Object.hasOwnProperty.call(message, "protection"))
     $root.cierzo.v1.Protection.encode(message.protection, writer.uint32(74).fork(), _depth + 1).ldelim();
    if (message.heartbeat != null && $Object.hasOwnProperty.call(message, "heartbeat"))
     $root.cierzo.v1.Heartbeat.encode(message.heartbeat, writer.uint32(82).fork(), _depth + 1).ldelim();
    if (message.logon != null && $Object.hasOwnProperty.call(message, "logon"))
     $root.cierzo.v1.Logon.encode(message.logon, writer.uint32(130).fork(), _depth + 1).ldelim();
    if (message.logout != null && $Object.hasOwnProperty.call(message, "logout"))
     $root.cierzo.v1.Logout.encode(message.logout, writer.uint32(138).fork(), _depth + 1).ldelim();
    if (message.orderStatus != null && $Object.hasOwnProperty.call(message, "orderStatus"))
     $root.cierzo.v1.GetOrderStatus.encode(message.orderStatus, writer.uint32(146).fork(), _depth + 1).ldelim();
    if (message.openOrders != null && $Object.hasOwnProperty.call(message, "openOrders"))
     $root.cierzo.v1.GetOpenOrders.encode(message.openOrders, writer.uint32(154).fork(), _depth + 1).ldelim();
    if (message.trades != null && $Object.hasOwnProperty.call(message, "trades"))
     $root.cierzo.v1.GetTrades.encode(message.trades, writer.uint32(162).fork(), _depth + 1).ldelim();
    if (message.positions != null && $Object.hasOwnProperty.call(message, "positions"))
     $root.cierzo.v1.GetPositions.encode(message.positions, writer.uint32(170).fork(), _depth + 1).ldelim();
    if (message.products != null && $Object.hasOwnProperty.call(message, "products"))
     $root.cierzo.v1.GetProducts.encode(message.products, writer.uint32(178).fork(), _depth + 1).ldelim();
    if (message.subscribe != null && $Object.hasOwnProperty.call(message, "subscribe"))
     $root.cierzo.v1.Subscribe.encode(message.subscribe, writer.uint32(186).fork(), _depth + 1).ldelim();
    if (message.unsubscribe != null && $Object.hasOwnProperty.call(message, "unsubscribe"))
     $root.cierzo.v1.Unsubscribe.encode(message.unsubscribe, writer.uint32(194).fork(), _depth + 1).ldelim();
    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
     for (let i = 0; i < message.$unknowns.length; ++i)
      writer.raw(message.$unknowns[i]);
    return writer;
   };

   Request.decode = function (reader, length, _end, _depth, _target) {
    if (!(reader instanceof $Reader))
     reader = $Reader.create(reader);
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $Reader.recursionLimit)
     throw $Error("max depth exceeded");
    let end, message, value;
    if (length === $undefined)
     end = reader.len;
    else {
     end = reader.pos + length;
     if (end > reader.len)
      throw $RangeError("index out of range");
     length = reader.len;
     reader.len = end;
    }
    message = _target || new $root.cierzo.v1.Request();
    while (reader.pos < end) {
     let start = reader.pos;
     let tag = reader.tag();
     if (tag === _end) {
      _end = $undefined;
      break;
     }
     let wireType = tag & 7;
     switch (tag >>>= 3) {
     case 1: {
       if (wireType !== 0)
        break;
       if (value = reader.uint32())
        message.ref = value;
       else
        delete message.ref;
       continue;
      }
     case 2: {
       if (wireType !== 2)
        break;
       if ((value = reader.stringVerify()).length)
        message.agent = value;
       else
        delete message.agent;
       continue;
      }
     case 3: {
       if (wireType !== 2)
        break;
       message.order = $root.cierzo.v1.NewOrder.decode(reader, reader.size(), $undefined, _depth + 1, message.order);
       message.body = "order";
       continue;
      }
     case 4: {
       if (wireType !== 2)
        break;
       message.cancel = $root.cierzo.v1.CancelOrder.decode(reader, reader.size(), $undefined, _depth + 1, message.cancel);
       message.body = "cancel";
       continue;
      }
     case 5: {
       if (wireType !== 2)
        break;
       message.massQuote = $root.cierzo.v1.MassQuote.decode(reader, reader.size(), $undefined, _depth + 1, message.massQuote);
       message.body = "massQuote";
       continue;
      }
     case 6: {
       if (wireType !== 2)
        break;
       message.quoteCancel = $root.cierzo.v1.QuoteCancel.decode(reader, reader.size(), $undefined, _depth + 1, message.quoteCancel);
       message.body = "quoteCancel";
       continue;
      }
     case 7: {
       if (wireType !== 2)
        break;
       message.massCancel = $root.cierzo.v1.MassCancel.decode(reader, reader.size(), $undefined, _depth + 1, message.massCancel);
       message.body = "massCancel";
       continue;
      }
     case 8: {
       if (wireType !== 2)
        break;
       message.killSwitch = $root.cierzo.v1.KillSwitch.decode(reader, reader.size(), $undefined, _depth + 1, message.killSwitch);
       message.body = "killSwitch";
       continue;
      }
     case 9: {
       if (wireType !== 2)
        break;
       message.protection = $root.cierzo.v1.Protection.decode(reader, reader.size(), $undefined, _depth + 1, message.protection);
       message.body = "protection";
       continue;
      }
     case 10: {
       if (wireType !== 2)
        break;
       message.heartbeat = $root.cierzo.v1.Heartbeat.decode(reader, reader.size(), $undefined, _depth + 1, message.heartbeat);
       message.body = "heartbeat";
       continue;
      }
     case 16: {
       if (wireType !== 2)
        break;
       message.logon = $root.cierzo.v1.Logon.decode(reader, reader.size(), $undefined, _depth + 1, message.logon);
       message.body = "logon";
       continue;
      }
     case 17: {
       if (wireType !== 2)
        break;
       message.logout = $root.cierzo.v1.Logout.decode(reader, reader.size(), $undefined, _depth + 1, message.logout);
       message.body = "logout";
       continue;
      }
     case 18: {
       if (wireType !== 2)
        break;
       message.orderStatus = $root.cierzo.v1.GetOrderStatus.decode(reader, reader.size(), $undefined, _depth + 1, message.orderStatus);
       message.body = "orderStatus";
       continue;
      }
     case 19: {
       if (wireType !== 2)
        break;
       message.openOrders = $root.cierzo.v1.GetOpenOrders.decode(reader, reader.size(), $undefined, _depth + 1, message.openOrders);
       message.body = "openOrders";
       continue;
      }
     case 20: {
       if (wireType !== 2)
        break;
       message.trades = $root.cierzo.v1.GetTrades.decode(reader, reader.size(), $undefined, _depth + 1, message.trades);
       message.body = "trades";
       continue;
      }
     case 21: {
       if (wireType !== 2)
        break;
       message.positions = $root.cierzo.v1.GetPositions.decode(reader, reader.size(), $undefined, _depth + 1, message.positions);
       message.body = "positions";
       continue;
      }
     case 22: {
       if (wireType !== 2)
        break;
       message.products = $root.cierzo.v1.GetProducts.decode(reader, reader.size(), $undefined, _depth + 1, message.products);
       message.body = "products";
       continue;
      }
     case 23: {
       if (wireType !== 2)
        break;
       message.subscribe = $root.cierzo.v1.Subscribe.decode(reader, reader.size(), $undefined, _depth + 1, message.subscribe);
       message.body = "subscribe";
       continue;
      }
     case 24: {
       if (wireType !== 2)
        break;
       message.unsubscribe = $root.cierzo.v1.Unsubscribe.decode(reader, reader.size(), $undefined, _depth + 1, message.unsubscribe);
       message.body = "unsubscribe";
       continue;
      }
     }
     reader.skipType(wireType, _depth, tag);
     if (!reader.discardUnknown) {
      $util.makeProp(message, "$unknowns", false);
      (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
     }
    }
    if (length !== $undefined) {
     if (reader.pos !== end)
      throw $RangeError("index out of range");
     reader.len = length;
    }
    if (_end !== $undefined)
     throw $Error("missing end group");
    return message;
   };

   return Request;
  })();

  v1.ServerMessage = (function() {

   const ServerMessage = function (properties) {
    if (properties)
     for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
      if (properties[keys[i]] != null && keys[i] !== "__proto__")
       this[keys[i]] = properties[keys[i]];
   };

   ServerMessage.prototype.ref = 0;
   ServerMessage.prototype.event = null;
   ServerMessage.prototype.update = null;
   ServerMessage.prototype.snapshot = null;
   ServerMessage.prototype.heartbeat = null;
   ServerMessage.prototype.refused = null;
   ServerMessage.prototype.done = null;
   ServerMessage.prototype.loggedOn = null;
   ServerMessage.prototype.loggedOut = null;
   ServerMessage.prototype.caughtUp = null;
   ServerMessage.prototype.orderStatus = null;
   ServerMessage.prototype.openOrders = null;
   ServerMessage.prototype.trades = null;
   ServerMessage.prototype.positions = null;
   ServerMessage.prototype.products = null;
   ServerMessage.prototype.phase = null;
   ServerMessage.prototype.listed = null;
   ServerMessage.prototype.delisted = null;
   ServerMessage.prototype.prices = null;
   ServerMessage.prototype.index = null;

   let $oneOfFields;

   $Object.defineProperty(ServerMessage.prototype, "body", {
    get: $util.oneOfGetter($oneOfFields = ["event", "update", "snapshot", "heartbeat", "refused", "done", "loggedOn", "loggedOut", "caughtUp", "orderStatus", "openOrders", "trades", "positions", "products", "phase", "listed", "delisted", "prices", "index"]),
    set: $util.oneOfSetter($oneOfFields)
   });

   ServerMessage.encode = function (message, writer, _depth) {
    if (!writer)
     writer = $Writer.create();
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $util.recursionLimit)
     throw $Error("max depth exceeded");
    if (message.ref != null && $Object.hasOwnProperty.call(message, "ref") && message.ref !== 0)
     writer.uint32(8).uint32(message.ref);
    if (message.event != null && $Object.hasOwnProperty.call(message, "event"))
     $root.cierzo.v1.Event.encode(message.event, writer.uint32(18).fork(), _depth + 1).ldelim();
    if (message.update != null && $Object.hasOwnProperty.call(message, "update"))
     $root.cierzo.v1.BookUpdate.encode(message.update, writer.uint32(26).fork(), _depth + 1).ldelim();
    if (message.snapshot != null && $Object.hasOwnProperty.call(message, "snapshot"))
     $root.cierzo.v1.BookSnapshot.encode(message.snapshot, writer.uint32(34).fork(), _depth + 1).ldelim();
    if (message.heartbeat != null && $Object.hasOwnProperty.call(message, "heartbeat"))
     $root.cierzo.v1.Heartbeat.encode(message.heartbeat, writer.uint32(42).fork(), _depth + 1).ldelim();
    if (message.refused != null && $Object.hasOwnProperty.call(message, "refused"))
     $root.cierzo.v1.Refusal.encode(message.refused, writer.uint32(50).fork(), _depth + 1).ldelim();
    if (message.done != null && $Object.hasOwnProperty.call(message, "done"))
     $root.cierzo.v1.Done.encode(message.done, writer.uint32(58).fork(), _depth + 1).ldelim();
    if (message.loggedOn != null && $Object.hasOwnProperty.call(message, "loggedOn"))
     $root.cierzo.v1.LoggedOn.encode(message.loggedOn, writer.uint32(130).fork(), _depth + 1).ldelim();
    if (message.loggedOut != null && $Object.hasOwnProperty.call(message, "loggedOut"))
     $root.cierzo.v1.LoggedOut.encode(message.loggedOut, writer.uint32(138).fork(), _depth + 1).ldelim();
    if (message.caughtUp != null && $Object.hasOwnProperty.call(message, "caughtUp"))
     $root.cierzo.v1.CaughtUp.encode(message.caughtUp, writer.uint32(146).fork(), _depth + 1).ldelim();
    if (message.orderStatus != null && $Object.hasOwnProperty.call(message, "orderStatus"))
     $root.cierzo.v1.OrderStatus.encode(message.orderStatus, writer.uint32(154).fork(), _depth + 1).ldelim();
    if (message.openOrders != null && $Object.hasOwnProperty.call(message, "openOrders"))
     $root.cierzo.v1.OpenOrders.encode(message.openOrders, writer.uint32(162).fork(), _depth + 1).ldelim();
    if (message.trades != null && $Object.hasOwnProperty.call(message, "trades"))
     $root.cierzo.v1.Trades.encode(message.trades, writer.uint32(170).fork(), _depth + 1).ldelim();
    if (message.positions != null && $Object.hasOwnProperty.call(message, "positions"))
     $root.cierzo.v1.Positions.encode(message.positions, writer.uint32(178).fork(), _depth + 1).ldelim();
    if (message.products != null && $Object.hasOwnProperty.call(message, "products"))
     $root.cierzo.v1.Products.encode(message.products, writer.uint32(186).fork(), _depth + 1).ldelim();
    if (message.phase != null && $Object.hasOwnProperty.call(message, "phase"))
     $root.cierzo.v1.PhaseChange.encode(message.phase, writer.uint32(194).fork(), _depth + 1).ldelim();
    if (message.listed != null && $Object.hasOwnProperty.call(message, "listed"))
     $root.cierzo.v1.Product.encode(message.listed, writer.uint32(202).fork(), _depth + 1).ldelim();
    if (message.delisted != null && $Object.hasOwnProperty.call(message, "delisted"))
     $root.cierzo.v1.Delisted.encode(message.delisted, writer.uint32(210).fork(), _depth + 1).ldelim();
    if (message.prices != null && $Object.hasOwnProperty.call(message, "prices"))
     $root.cierzo.v1.SessionPrices.encode(message.prices, writer.uint32(322).fork(), _depth + 1).ldelim();
    if (message.index != null && $Object.hasOwnProperty.call(message, "index"))
     $root.cierzo.v1.PriceIndex.encode(message.index, writer.uint32(330).fork(), _depth + 1).ldelim();
    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
     for (let i = 0; i < message.$unknowns.length; ++i)
      writer.raw(message.$unknowns[i]);
    return writer;
   };

   ServerMessage.decode = function (reader, length, _end, _depth, _target) {
    if (!(reader instanceof $Reader))
     reader = $Reader.create(reader);
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $Reader.recursionLimit)
     throw $Error("max depth exceeded");
    let end, message, value;
    if (length === $undefined)
     end = reader.len;
    else {
     end = reader.pos + length;
     if (end > reader.len)
      throw $RangeError("index out of range");
     length = reader.len;
     reader.len = end;
    }
    message = _target || new $root.cierzo.v1.ServerMessage();
    while (reader.pos < end) {
     let start = reader.pos;
     let tag = reader.tag();
     if (tag === _end) {
      _end = $undefined;
      break;
     }
     let wireType = tag & 7;
     switch (tag >>>= 3) {
     case 1: {
       if (wireType !== 0)
        break;
       if (value = reader.uint32())
        message.ref = value;
       else
        delete message.ref;
       continue;
      }
     case 2: {
       if (wireType !== 2)
        break;
       message.event = $root.cierzo.v1.Event.decode(reader, reader.size(), $undefined, _depth + 1, message.event);
       message.body = "event";
       continue;
      }
     case 3: {
       if (wireType !== 2)
        break;
       message.update = $root.cierzo.v1.BookUpdate.decode(reader, reader.size(), $undefined, _depth + 1, message.update);
       message.body = "update";
       continue;
      }
     case 4: {
       if (wireType !== 2)
        break;
       message.snapshot = $root.cierzo.v1.BookSnapshot.decode(reader, reader.size(), $undefined, _depth + 1, message.snapshot);
       message.body = "snapshot";
       continue;
      }
     case 5: {
       if (wireType !== 2)
        break;
       message.heartbeat = $root.cierzo.v1.Heartbeat.decode(reader, reader.size(), $undefined, _depth + 1, message.heartbeat);
       message.body = "heartbeat";
       continue;
      }
     case 6: {
       if (wireType !== 2)
        break;
       message.refused = $root.cierzo.v1.Refusal.decode(reader, reader.size(), $undefined, _depth + 1, message.refused);
       message.body = "refused";
       continue;
      }
     case 7: {
       if (wireType !== 2)
        break;
       message.done = $root.cierzo.v1.Done.decode(reader, reader.size(), $undefined, _depth + 1, message.done);
       message.body = "done";
       continue;
      }
     case 16: {
       if (wireType !== 2)
        break;
       message.loggedOn = $root.cierzo.v1.LoggedOn.decode(reader, reader.size(), $undefined, _depth + 1, message.loggedOn);
       message.body = "loggedOn";
       continue;
      }
     case 17: {
       if (wireType !== 2)
        break;
       message.loggedOut = $root.cierzo.v1.LoggedOut.decode(reader, reader.size(), $undefined, _depth + 1, message.loggedOut);
       message.body = "loggedOut";
       continue;
      }
     case 18: {
       if (wireType !== 2)
        break;
       message.caughtUp = $root.cierzo.v1.CaughtUp.decode(reader, reader.size(), $undefined, _depth + 1, message.caughtUp);
       message.body = "caughtUp";
       continue;
      }
     case 19: {
       if (wireType !== 2)
        break;
       message.orderStatus = $root.cierzo.v1.OrderStatus.decode(reader, reader.size(), $undefined, _depth + 1, message.orderStatus);
       message.body = "orderStatus";
       continue;
      }
     case 20: {
       if (wireType !== 2)
        break;
       message.openOrders = $root.cierzo.v1.OpenOrders.decode(reader, reader.size(), $undefined, _depth + 1, message.openOrders);
       message.body = "openOrders";
       continue;
      }
     case 21: {
       if (wireType !== 2)
        break;
       message.trades = $root.cierzo.v1.Trades.decode(reader, reader.size(), $undefined, _depth + 1, message.trades);
       message.body = "trades";
       continue;
      }
     case 22: {
       if (wireType !== 2)
        break;
       message.positions = $root.cierzo.v1.Positions.decode(reader, reader.size(), $undefined, _depth + 1, message.positions);
       message.body = "positions";
       continue;
      }
     case 23: {
       if (wireType !== 2)
        break;
       message.products = $root.cierzo.v1.Products.decode(reader, reader.size(), $undefined, _depth + 1, message.products);
       message.body = "products";
       continue;
      }
     case 24: {
       if (wireType !== 2)
        break;
       message.phase = $root.cierzo.v1.PhaseChange.decode(reader, reader.size(), $undefined, _depth + 1, message.phase);
       message.body = "phase";
       continue;
      }
     case 25: {
       if (wireType !== 2)
        break;
       message.listed = $root.cierzo.v1.Product.decode(reader, reader.size(), $undefined, _depth + 1, message.listed);
       message.body = "listed";
       continue;
      }
     case 26: {
       if (wireType !== 2)
        break;
       message.delisted = $root.cierzo.v1.Delisted.decode(reader, reader.size(), $undefined, _depth + 1, message.delisted);
       message.body = "delisted";
       continue;
      }
     case 40: {
       if (wireType !== 2)
        break;
       message.prices = $root.cierzo.v1.SessionPrices.decode(reader, reader.size(), $undefined, _depth + 1, message.prices);
       message.body = "prices";
       continue;
      }
     case 41: {
       if (wireType !== 2)
        break;
       message.index = $root.cierzo.v1.PriceIndex.decode(reader, reader.size(), $undefined, _depth + 1, message.index);
       message.body = "index";
       continue;
      }
     }
     reader.skipType(wireType, _depth, tag);
     if (!reader.discardUnknown) {
      $util.makeProp(message, "$unknowns", false);
      (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
     }
    }
    if (length !== $undefined) {
     if (reader.pos !== end)
      throw $RangeError("index out of range");
     reader.len = length;
    }
    if (_end !== $undefined)
     throw $Error("missing end group");
    return message;
   };

   return ServerMessage;
  })();

  v1.Side = (function() {
   const valuesById = $Object.create(null), values = $Object.create(valuesById);
   values[valuesById[0] = "SIDE_UNSPECIFIED"] = 0;
   values[valuesById[1] = "SIDE_BUY"] = 1;
   values[valuesById[2] = "SIDE_SELL"] = 2;
   return values;
  })();

  v1.OrderType = (function() {
   const valuesById = $Object.create(null), values = $Object.create(valuesById);
   values[valuesById[0] = "ORDER_TYPE_SIMPLE"] = 0;
   values[valuesById[1] = "ORDER_TYPE_MARKET"] = 1;
   values[valuesById[2] = "ORDER_TYPE_FAK"] = 2;
   values[valuesById[3] = "ORDER_TYPE_FOK"] = 3;
   values[valuesById[4] = "ORDER_TYPE_ICEBERG"] = 4;
   values[valuesById[5] = "ORDER_TYPE_AON"] = 5;
   values[valuesById[6] = "ORDER_TYPE_TAKE"] = 6;
   return values;
  })();

  v1.Validity = (function() {
   const valuesById = $Object.create(null), values = $Object.create(valuesById);
   values[valuesById[0] = "VALIDITY_SESSION"] = 0;
   values[valuesById[1] = "VALIDITY_AUCTION"] = 1;
   values[valuesById[2] = "VALIDITY_EXTENDED"] = 2;
   return values;
  })();

  v1.Phase = (function() {
   const valuesById = $Object.create(null), values = $Object.create(valuesById);
   values[valuesById[0] = "PHASE_UNSPECIFIED"] = 0;
   values[valuesById[1] = "PHASE_UPC"] = 1;
   values[valuesById[2] = "PHASE_AUC"] = 2;
   values[valuesById[3] = "PHASE_MAT"] = 3;
   values[valuesById[4] = "PHASE_CON"] = 4;
   values[valuesById[5] = "PHASE_INT"] = 5;
   values[valuesById[6] = "PHASE_FIN"] = 6;
   return values;
  })();

  v1.TradePhase = (function() {
   const valuesById = $Object.create(null), values = $Object.create(valuesById);
   values[valuesById[0] = "TRADE_PHASE_UNSPECIFIED"] = 0;
   values[valuesById[1] = "TRADE_PHASE_AUCTION"] = 1;
   values[valuesById[2] = "TRADE_PHASE_CONTINUOUS"] = 2;
   values[valuesById[3] = "TRADE_PHASE_OTC"] = 3;
   return values;
  })();

  v1.Refusal = (function() {

   const Refusal = function (properties) {
    if (properties)
     for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
      if (properties[keys[i]] != null && keys[i] !== "__proto__")
       this[keys[i]] = properties[keys[i]];
   };

   Refusal.prototype.reason = "";
   Refusal.prototype.message = "";

   Refusal.encode = function (message, writer, _depth) {
    if (!writer)
     writer = $Writer.create();
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $util.recursionLimit)
     throw $Error("max depth exceeded");
    if (message.reason != null && $Object.hasOwnProperty.call(message, "reason") && message.reason !== "")
     writer.uint32(10).string(message.reason);
    if (message.message != null && $Object.hasOwnProperty.call(message, "message") && message.message !== "")
     writer.uint32(18).string(message.message);
    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
     for (let i = 0; i < message.$unknowns.length; ++i)
      writer.raw(message.$unknowns[i]);
    return writer;
   };

   Refusal.decode = function (reader, length, _end, _depth, _target) {
    if (!(reader instanceof $Reader))
     reader = $Reader.create(reader);
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $Reader.recursionLimit)
     throw $Error("max depth exceeded");
    let end, message, value;
    if (length === $undefined)
     end = reader.len;
    else {
     end = reader.pos + length;
     if (end > reader.len)
      throw $RangeError("index out of range");
     length = reader.len;
     reader.len = end;
    }
    message = _target || new $root.cierzo.v1.Refusal();
    while (reader.pos < end) {
     let start = reader.pos;
     let tag = reader.tag();
     if (tag === _end) {
      _end = $undefined;
      break;
     }
     let wireType = tag & 7;
     switch (tag >>>= 3) {
     case 1: {
       if (wireType !== 2)
        break;
       if ((value = reader.stringVerify()).length)
        message.reason = value;
       else
        delete message.reason;
       continue;
      }
     case 2: {
       if (wireType !== 2)
        break;
       if ((value = reader.stringVerify()).length)
        message.message = value;
       else
        delete message.message;
       continue;
      }
     }
     reader.skipType(wireType, _depth, tag);
     if (!reader.discardUnknown) {
      $util.makeProp(message, "$unknowns", false);
      (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
     }
    }
    if (length !== $undefined) {
     if (reader.pos !== end)
      throw $RangeError("index out of range");
     reader.len = length;
    }
    if (_end !== $undefined)
     throw $Error("missing end group");
    return message;
   };

   return Refusal;
  })();

  v1.Done = (function() {

   const Done = function (properties) {
    if (properties)
     for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
      if (properties[keys[i]] != null && keys[i] !== "__proto__")
       this[keys[i]] = properties[keys[i]];
   };

   Done.encode = function (message, writer, _depth) {
    if (!writer)
     writer = $Writer.create();
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $util.recursionLimit)
     throw $Error("max depth exceeded");
    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
     for (let i = 0; i < message.$unknowns.length; ++i)
      writer.raw(message.$unknowns[i]);
    return writer;
   };

   Done.decode = function (reader, length, _end, _depth, _target) {
    if (!(reader instanceof $Reader))
     reader = $Reader.create(reader);
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $Reader.recursionLimit)
     throw $Error("max depth exceeded");
    let end, message;
    if (length === $undefined)
     end = reader.len;
    else {
     end = reader.pos + length;
     if (end > reader.len)
      throw $RangeError("index out of range");
     length = reader.len;
     reader.len = end;
    }
    message = _target || new $root.cierzo.v1.Done();
    while (reader.pos < end) {
     let start = reader.pos;
     let tag = reader.tag();
     if (tag === _end) {
      _end = $undefined;
      break;
     }
     reader.skipType(tag & 7, _depth, tag);
     if (!reader.discardUnknown) {
      $util.makeProp(message, "$unknowns", false);
      (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
     }
    }
    if (length !== $undefined) {
     if (reader.pos !== end)
      throw $RangeError("index out of range");
     reader.len = length;
    }
    if (_end !== $undefined)
     throw $Error("missing end group");
    return message;
   };

   return Done;
  })();

  v1.Logon = (function() {

   const Logon = function (properties) {
    this.resume = [];
    if (properties)
     for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
      if (properties[keys[i]] != null && keys[i] !== "__proto__")
       this[keys[i]] = properties[keys[i]];
   };

   Logon.prototype.login = "";
   Logon.prototype.token = "";
   Logon.prototype.cancelOnDisconnect = false;
   Logon.prototype.resume = $util.emptyArray;
   Logon.prototype.heartbeatSeconds = 0;
   Logon.prototype.readOnly = false;

   Logon.encode = function (message, writer, _depth) {
    if (!writer)
     writer = $Writer.create();
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $util.recursionLimit)
     throw $Error("max depth exceeded");
    if (message.login != null && $Object.hasOwnProperty.call(message, "login") && message.login !== "")
     writer.uint32(10).string(message.login);
    if (message.token != null && $Object.hasOwnProperty.call(message, "token") && message.token !== "")
     writer.uint32(18).string(message.token);
    if (message.cancelOnDisconnect != null && $Object.hasOwnProperty.call(message, "cancelOnDisconnect") && message.cancelOnDisconnect !== false)
     writer.uint32(24).bool(message.cancelOnDisconnect);
    if (message.resume != null && message.resume.length)
     for (let i = 0; i < message.resume.length; ++i)
      $root.cierzo.v1.StreamPosition.encode(message.resume[i], writer.uint32(34).fork(), _depth + 1).ldelim();
    if (message.heartbeatSeconds != null && $Object.hasOwnProperty.call(message, "heartbeatSeconds") && message.heartbeatSeconds !== 0)
     writer.uint32(40).uint32(message.heartbeatSeconds);
    if (message.readOnly != null && $Object.hasOwnProperty.call(message, "readOnly") && message.readOnly !== false)
     writer.uint32(48).bool(message.readOnly);
    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
     for (let i = 0; i < message.$unknowns.length; ++i)
      writer.raw(message.$unknowns[i]);
    return writer;
   };

   Logon.decode = function (reader, length, _end, _depth, _target) {
    if (!(reader instanceof $Reader))
     reader = $Reader.create(reader);
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $Reader.recursionLimit)
     throw $Error("max depth exceeded");
    let end, message, value;
    if (length === $undefined)
     end = reader.len;
    else {
     end = reader.pos + length;
     if (end > reader.len)
      throw $RangeError("index out of range");
     length = reader.len;
     reader.len = end;
    }
    message = _target || new $root.cierzo.v1.Logon();
    while (reader.pos < end) {
     let start = reader.pos;
     let tag = reader.tag();
     if (tag === _end) {
      _end = $undefined;
      break;
     }
     let wireType = tag & 7;
     switch (tag >>>= 3) {
     case 1: {
       if (wireType !== 2)
        break;
       if ((value = reader.stringVerify()).length)
        message.login = value;
       else
        delete message.login;
       continue;
      }
     case 2: {
       if (wireType !== 2)
        break;
       if ((value = reader.stringVerify()).length)
        message.token = value;
       else
        delete message.token;
       continue;
      }
     case 3: {
       if (wireType !== 0)
        break;
       if (value = reader.bool())
        message.cancelOnDisconnect = value;
       else
        delete message.cancelOnDisconnect;
       continue;
      }
     case 4: {
       if (wireType !== 2)
        break;
       if (!(message.resume && message.resume.length))
        message.resume = [];
       message.resume.push($root.cierzo.v1.StreamPosition.decode(reader, reader.size(), $undefined, _depth + 1));
       continue;
      }
     case 5: {
       if (wireType !== 0)
        break;
       if (value = reader.uint32())
        message.heartbeatSeconds = value;
       else
        delete message.heartbeatSeconds;
       continue;
      }
     case 6: {
       if (wireType !== 0)
        break;
       if (value = reader.bool())
        message.readOnly = value;
       else
        delete message.readOnly;
       continue;
      }
     }
     reader.skipType(wireType, _depth, tag);
     if (!reader.discardUnknown) {
      $util.makeProp(message, "$unknowns", false);
      (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
     }
    }
    if (length !== $undefined) {
     if (reader.pos !== end)
      throw $RangeError("index out of range");
     reader.len = length;
    }
    if (_end !== $undefined)
     throw $Error("missing end group");
    return message;
   };

   return Logon;
  })();

  v1.StreamPosition = (function() {

   const StreamPosition = function (properties) {
    if (properties)
     for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
      if (properties[keys[i]] != null && keys[i] !== "__proto__")
       this[keys[i]] = properties[keys[i]];
   };

   StreamPosition.prototype.agent = "";
   StreamPosition.prototype.sequence = 0;

   StreamPosition.encode = function (message, writer, _depth) {
    if (!writer)
     writer = $Writer.create();
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $util.recursionLimit)
     throw $Error("max depth exceeded");
    if (message.agent != null && $Object.hasOwnProperty.call(message, "agent") && message.agent !== "")
     writer.uint32(10).string(message.agent);
    if (message.sequence != null && $Object.hasOwnProperty.call(message, "sequence") && (typeof message.sequence === "object" ? message.sequence.low || message.sequence.high : message.sequence !== 0))
     writer.uint32(16).uint64(message.sequence);
    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
     for (let i = 0; i < message.$unknowns.length; ++i)
      writer.raw(message.$unknowns[i]);
    return writer;
   };

   StreamPosition.decode = function (reader, length, _end, _depth, _target) {
    if (!(reader instanceof $Reader))
     reader = $Reader.create(reader);
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $Reader.recursionLimit)
     throw $Error("max depth exceeded");
    let end, message, value;
    if (length === $undefined)
     end = reader.len;
    else {
     end = reader.pos + length;
     if (end > reader.len)
      throw $RangeError("index out of range");
     length = reader.len;
     reader.len = end;
    }
    message = _target || new $root.cierzo.v1.StreamPosition();
    while (reader.pos < end) {
     let start = reader.pos;
     let tag = reader.tag();
     if (tag === _end) {
      _end = $undefined;
      break;
     }
     let wireType = tag & 7;
     switch (tag >>>= 3) {
     case 1: {
       if (wireType !== 2)
        break;
       if ((value = reader.stringVerify()).length)
        message.agent = value;
       else
        delete message.agent;
       continue;
      }
     case 2: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.uint64())) === "object" ? value.low || value.high : value !== 0)
        message.sequence = value;
       else
        delete message.sequence;
       continue;
      }
     }
     reader.skipType(wireType, _depth, tag);
     if (!reader.discardUnknown) {
      $util.makeProp(message, "$unknowns", false);
      (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
     }
    }
    if (length !== $undefined) {
     if (reader.pos !== end)
      throw $RangeError("index out of range");
     reader.len = length;
    }
    if (_end !== $undefined)
     throw $Error("missing end group");
    return message;
   };

   return StreamPosition;
  })();

  v1.LoggedOn = (function() {

   const LoggedOn = function (properties) {
    this.agents = [];
    if (properties)
     for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
      if (properties[keys[i]] != null && keys[i] !== "__proto__")
       this[keys[i]] = properties[keys[i]];
   };

   LoggedOn.prototype.login = "";
   LoggedOn.prototype.agents = $util.emptyArray;
   LoggedOn.prototype.readOnly = false;
   LoggedOn.prototype.heartbeatSeconds = 0;
   LoggedOn.prototype.time = 0;
   LoggedOn.prototype.sandbox = false;
   LoggedOn.prototype.maxFrameBytes = 0;
   LoggedOn.prototype.messagesPerSecond = 0;

   LoggedOn.encode = function (message, writer, _depth) {
    if (!writer)
     writer = $Writer.create();
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $util.recursionLimit)
     throw $Error("max depth exceeded");
    if (message.login != null && $Object.hasOwnProperty.call(message, "login") && message.login !== "")
     writer.uint32(10).string(message.login);
    if (message.agents != null && message.agents.length)
     for (let i = 0; i < message.agents.length; ++i)
      $root.cierzo.v1.StreamPosition.encode(message.agents[i], writer.uint32(18).fork(), _depth + 1).ldelim();
    if (message.readOnly != null && $Object.hasOwnProperty.call(message, "readOnly") && message.readOnly !== false)
     writer.uint32(24).bool(message.readOnly);
    if (message.heartbeatSeconds != null && $Object.hasOwnProperty.call(message, "heartbeatSeconds") && message.heartbeatSeconds !== 0)
     writer.uint32(32).uint32(message.heartbeatSeconds);
    if (message.time != null && $Object.hasOwnProperty.call(message, "time") && (typeof message.time === "object" ? message.time.low || message.time.high : message.time !== 0))
     writer.uint32(40).uint64(message.time);
    if (message.sandbox != null && $Object.hasOwnProperty.call(message, "sandbox") && message.sandbox !== false)
     writer.uint32(48).bool(message.sandbox);
    if (message.maxFrameBytes != null && $Object.hasOwnProperty.call(message, "maxFrameBytes") && message.maxFrameBytes !== 0)
     writer.uint32(56).uint32(message.maxFrameBytes);
    if (message.messagesPerSecond != null && $Object.hasOwnProperty.call(message, "messagesPerSecond") && message.messagesPerSecond !== 0)
     writer.uint32(64).uint32(message.messagesPerSecond);
    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
     for (let i = 0; i < message.$unknowns.length; ++i)
      writer.raw(message.$unknowns[i]);
    return writer;
   };

   LoggedOn.decode = function (reader, length, _end, _depth, _target) {
    if (!(reader instanceof $Reader))
     reader = $Reader.create(reader);
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $Reader.recursionLimit)
     throw $Error("max depth exceeded");
    let end, message, value;
    if (length === $undefined)
     end = reader.len;
    else {
     end = reader.pos + length;
     if (end > reader.len)
      throw $RangeError("index out of range");
     length = reader.len;
     reader.len = end;
    }
    message = _target || new $root.cierzo.v1.LoggedOn();
    while (reader.pos < end) {
     let start = reader.pos;
     let tag = reader.tag();
     if (tag === _end) {
      _end = $undefined;
      break;
     }
     let wireType = tag & 7;
     switch (tag >>>= 3) {
     case 1: {
       if (wireType !== 2)
        break;
       if ((value = reader.stringVerify()).length)
        message.login = value;
       else
        delete message.login;
       continue;
      }
     case 2: {
       if (wireType !== 2)
        break;
       if (!(message.agents && message.agents.length))
        message.agents = [];
       message.agents.push($root.cierzo.v1.StreamPosition.decode(reader, reader.size(), $undefined, _depth + 1));
       continue;
      }
     case 3: {
       if (wireType !== 0)
        break;
       if (value = reader.bool())
        message.readOnly = value;
       else
        delete message.readOnly;
       continue;
      }
     case 4: {
       if (wireType !== 0)
        break;
       if (value = reader.uint32())
        message.heartbeatSeconds = value;
       else
        delete message.heartbeatSeconds;
       continue;
      }
     case 5: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.uint64())) === "object" ? value.low || value.high : value !== 0)
        message.time = value;
       else
        delete message.time;
       continue;
      }
     case 6: {
       if (wireType !== 0)
        break;
       if (value = reader.bool())
        message.sandbox = value;
       else
        delete message.sandbox;
       continue;
      }
     case 7: {
       if (wireType !== 0)
        break;
       if (value = reader.uint32())
        message.maxFrameBytes = value;
       else
        delete message.maxFrameBytes;
       continue;
      }
     case 8: {
       if (wireType !== 0)
        break;
       if (value = reader.uint32())
        message.messagesPerSecond = value;
       else
        delete message.messagesPerSecond;
       continue;
      }
     }
     reader.skipType(wireType, _depth, tag);
     if (!reader.discardUnknown) {
      $util.makeProp(message, "$unknowns", false);
      (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
     }
    }
    if (length !== $undefined) {
     if (reader.pos !== end)
      throw $RangeError("index out of range");
     reader.len = length;
    }
    if (_end !== $undefined)
     throw $Error("missing end group");
    return message;
   };

   return LoggedOn;
  })();

  v1.CaughtUp = (function() {

   const CaughtUp = function (properties) {
    if (properties)
     for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
      if (properties[keys[i]] != null && keys[i] !== "__proto__")
       this[keys[i]] = properties[keys[i]];
   };

   CaughtUp.prototype.agent = "";
   CaughtUp.prototype.sequence = 0;

   CaughtUp.encode = function (message, writer, _depth) {
    if (!writer)
     writer = $Writer.create();
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $util.recursionLimit)
     throw $Error("max depth exceeded");
    if (message.agent != null && $Object.hasOwnProperty.call(message, "agent") && message.agent !== "")
     writer.uint32(10).string(message.agent);
    if (message.sequence != null && $Object.hasOwnProperty.call(message, "sequence") && (typeof message.sequence === "object" ? message.sequence.low || message.sequence.high : message.sequence !== 0))
     writer.uint32(16).uint64(message.sequence);
    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
     for (let i = 0; i < message.$unknowns.length; ++i)
      writer.raw(message.$unknowns[i]);
    return writer;
   };

   CaughtUp.decode = function (reader, length, _end, _depth, _target) {
    if (!(reader instanceof $Reader))
     reader = $Reader.create(reader);
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $Reader.recursionLimit)
     throw $Error("max depth exceeded");
    let end, message, value;
    if (length === $undefined)
     end = reader.len;
    else {
     end = reader.pos + length;
     if (end > reader.len)
      throw $RangeError("index out of range");
     length = reader.len;
     reader.len = end;
    }
    message = _target || new $root.cierzo.v1.CaughtUp();
    while (reader.pos < end) {
     let start = reader.pos;
     let tag = reader.tag();
     if (tag === _end) {
      _end = $undefined;
      break;
     }
     let wireType = tag & 7;
     switch (tag >>>= 3) {
     case 1: {
       if (wireType !== 2)
        break;
       if ((value = reader.stringVerify()).length)
        message.agent = value;
       else
        delete message.agent;
       continue;
      }
     case 2: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.uint64())) === "object" ? value.low || value.high : value !== 0)
        message.sequence = value;
       else
        delete message.sequence;
       continue;
      }
     }
     reader.skipType(wireType, _depth, tag);
     if (!reader.discardUnknown) {
      $util.makeProp(message, "$unknowns", false);
      (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
     }
    }
    if (length !== $undefined) {
     if (reader.pos !== end)
      throw $RangeError("index out of range");
     reader.len = length;
    }
    if (_end !== $undefined)
     throw $Error("missing end group");
    return message;
   };

   return CaughtUp;
  })();

  v1.Heartbeat = (function() {

   const Heartbeat = function (properties) {
    if (properties)
     for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
      if (properties[keys[i]] != null && keys[i] !== "__proto__")
       this[keys[i]] = properties[keys[i]];
   };

   Heartbeat.prototype.time = 0;

   Heartbeat.encode = function (message, writer, _depth) {
    if (!writer)
     writer = $Writer.create();
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $util.recursionLimit)
     throw $Error("max depth exceeded");
    if (message.time != null && $Object.hasOwnProperty.call(message, "time") && (typeof message.time === "object" ? message.time.low || message.time.high : message.time !== 0))
     writer.uint32(8).uint64(message.time);
    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
     for (let i = 0; i < message.$unknowns.length; ++i)
      writer.raw(message.$unknowns[i]);
    return writer;
   };

   Heartbeat.decode = function (reader, length, _end, _depth, _target) {
    if (!(reader instanceof $Reader))
     reader = $Reader.create(reader);
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $Reader.recursionLimit)
     throw $Error("max depth exceeded");
    let end, message, value;
    if (length === $undefined)
     end = reader.len;
    else {
     end = reader.pos + length;
     if (end > reader.len)
      throw $RangeError("index out of range");
     length = reader.len;
     reader.len = end;
    }
    message = _target || new $root.cierzo.v1.Heartbeat();
    while (reader.pos < end) {
     let start = reader.pos;
     let tag = reader.tag();
     if (tag === _end) {
      _end = $undefined;
      break;
     }
     let wireType = tag & 7;
     switch (tag >>>= 3) {
     case 1: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.uint64())) === "object" ? value.low || value.high : value !== 0)
        message.time = value;
       else
        delete message.time;
       continue;
      }
     }
     reader.skipType(wireType, _depth, tag);
     if (!reader.discardUnknown) {
      $util.makeProp(message, "$unknowns", false);
      (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
     }
    }
    if (length !== $undefined) {
     if (reader.pos !== end)
      throw $RangeError("index out of range");
     reader.len = length;
    }
    if (_end !== $undefined)
     throw $Error("missing end group");
    return message;
   };

   return Heartbeat;
  })();

  v1.Logout = (function() {

   const Logout = function (properties) {
    if (properties)
     for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
      if (properties[keys[i]] != null && keys[i] !== "__proto__")
       this[keys[i]] = properties[keys[i]];
   };

   Logout.encode = function (message, writer, _depth) {
    if (!writer)
     writer = $Writer.create();
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $util.recursionLimit)
     throw $Error("max depth exceeded");
    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
     for (let i = 0; i < message.$unknowns.length; ++i)
      writer.raw(message.$unknowns[i]);
    return writer;
   };

   Logout.decode = function (reader, length, _end, _depth, _target) {
    if (!(reader instanceof $Reader))
     reader = $Reader.create(reader);
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $Reader.recursionLimit)
     throw $Error("max depth exceeded");
    let end, message;
    if (length === $undefined)
     end = reader.len;
    else {
     end = reader.pos + length;
     if (end > reader.len)
      throw $RangeError("index out of range");
     length = reader.len;
     reader.len = end;
    }
    message = _target || new $root.cierzo.v1.Logout();
    while (reader.pos < end) {
     let start = reader.pos;
     let tag = reader.tag();
     if (tag === _end) {
      _end = $undefined;
      break;
     }
     reader.skipType(tag & 7, _depth, tag);
     if (!reader.discardUnknown) {
      $util.makeProp(message, "$unknowns", false);
      (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
     }
    }
    if (length !== $undefined) {
     if (reader.pos !== end)
      throw $RangeError("index out of range");
     reader.len = length;
    }
    if (_end !== $undefined)
     throw $Error("missing end group");
    return message;
   };

   return Logout;
  })();

  v1.LoggedOut = (function() {

   const LoggedOut = function (properties) {
    if (properties)
     for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
      if (properties[keys[i]] != null && keys[i] !== "__proto__")
       this[keys[i]] = properties[keys[i]];
   };

   LoggedOut.prototype.reason = "";
   LoggedOut.prototype.message = "";

   LoggedOut.encode = function (message, writer, _depth) {
    if (!writer)
     writer = $Writer.create();
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $util.recursionLimit)
     throw $Error("max depth exceeded");
    if (message.reason != null && $Object.hasOwnProperty.call(message, "reason") && message.reason !== "")
     writer.uint32(10).string(message.reason);
    if (message.message != null && $Object.hasOwnProperty.call(message, "message") && message.message !== "")
     writer.uint32(18).string(message.message);
    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
     for (let i = 0; i < message.$unknowns.length; ++i)
      writer.raw(message.$unknowns[i]);
    return writer;
   };

   LoggedOut.decode = function (reader, length, _end, _depth, _target) {
    if (!(reader instanceof $Reader))
     reader = $Reader.create(reader);
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $Reader.recursionLimit)
     throw $Error("max depth exceeded");
    let end, message, value;
    if (length === $undefined)
     end = reader.len;
    else {
     end = reader.pos + length;
     if (end > reader.len)
      throw $RangeError("index out of range");
     length = reader.len;
     reader.len = end;
    }
    message = _target || new $root.cierzo.v1.LoggedOut();
    while (reader.pos < end) {
     let start = reader.pos;
     let tag = reader.tag();
     if (tag === _end) {
      _end = $undefined;
      break;
     }
     let wireType = tag & 7;
     switch (tag >>>= 3) {
     case 1: {
       if (wireType !== 2)
        break;
       if ((value = reader.stringVerify()).length)
        message.reason = value;
       else
        delete message.reason;
       continue;
      }
     case 2: {
       if (wireType !== 2)
        break;
       if ((value = reader.stringVerify()).length)
        message.message = value;
       else
        delete message.message;
       continue;
      }
     }
     reader.skipType(wireType, _depth, tag);
     if (!reader.discardUnknown) {
      $util.makeProp(message, "$unknowns", false);
      (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
     }
    }
    if (length !== $undefined) {
     if (reader.pos !== end)
      throw $RangeError("index out of range");
     reader.len = length;
    }
    if (_end !== $undefined)
     throw $Error("missing end group");
    return message;
   };

   return LoggedOut;
  })();

  v1.NewOrder = (function() {

   const NewOrder = function (properties) {
    if (properties)
     for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
      if (properties[keys[i]] != null && keys[i] !== "__proto__")
       this[keys[i]] = properties[keys[i]];
   };

   NewOrder.prototype.id = "";
   NewOrder.prototype.product = "";
   NewOrder.prototype.side = 0;
   NewOrder.prototype.quantity = 0;
   NewOrder.prototype.price = null;
   NewOrder.prototype.type = 0;
   NewOrder.prototype.validity = 0;
   NewOrder.prototype.replaces = "";
   NewOrder.prototype.includesFilled = false;
   NewOrder.prototype.portfolio = "";
   NewOrder.prototype.peak = 0;
   NewOrder.prototype.step = 0;
   NewOrder.prototype.target = 0;
   NewOrder.prototype.sessionDay = 0;
   NewOrder.prototype.confirmed = false;

   let $oneOfFields;

   // Virtual OneOf for proto3 optional field
   $Object.defineProperty(NewOrder.prototype, "_price", {
    get: $util.oneOfGetter($oneOfFields = ["price"]),
    set: $util.oneOfSetter($oneOfFields)
   });

   NewOrder.encode = function (message, writer, _depth) {
    if (!writer)
     writer = $Writer.create();
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $util.recursionLimit)
     throw $Error("max depth exceeded");
    if (message.id != null && $Object.hasOwnProperty.call(message, "id") && message.id !== "")
     writer.uint32(10).string(message.id);
    if (message.product != null && $Object.hasOwnProperty.call(message, "product") && message.product !== "")
     writer.uint32(18).string(message.product);
    if (message.side != null && $Object.hasOwnProperty.call(message, "side") && message.side !== 0)
     writer.uint32(24).int32(message.side);
    if (message.quantity != null && $Object.hasOwnProperty.call(message, "quantity") && (typeof message.quantity === "object" ? message.quantity.low || message.quantity.high : message.quantity !== 0))
     writer.uint32(32).sint64(message.quantity);
    if (message.price != null && $Object.hasOwnProperty.call(message, "price"))
     writer.uint32(40).sint64(message.price);
    if (message.type != null && $Object.hasOwnProperty.call(message, "type") && message.type !== 0)
     writer.uint32(48).int32(message.type);
    if (message.validity != null && $Object.hasOwnProperty.call(message, "validity") && message.validity !== 0)
     writer.uint32(56).int32(message.validity);
    if (message.replaces != null && $Object.hasOwnProperty.call(message, "replaces") && message.replaces !== "")
     writer.uint32(66).string(message.replaces);
    if (message.includesFilled != null && $Object.hasOwnProperty.call(message, "includesFilled") && message.includesFilled !== false)
     writer.uint32(72).bool(message.includesFilled);
    if (message.portfolio != null && $Object.hasOwnProperty.call(message, "portfolio") && message.portfolio !== "")
     writer.uint32(82).string(message.portfolio);
    if (message.peak != null && $Object.hasOwnProperty.call(message, "peak") && (typeof message.peak === "object" ? message.peak.low || message.peak.high : message.peak !== 0))
     writer.uint32(88).sint64(message.peak);
    if (message.step != null && $Object.hasOwnProperty.call(message, "step") && (typeof message.step === "object" ? message.step.low || message.step.high : message.step !== 0))
     writer.uint32(96).sint64(message.step);
    if (message.target != null && $Object.hasOwnProperty.call(message, "target") && (typeof message.target === "object" ? message.target.low || message.target.high : message.target !== 0))
     writer.uint32(104).uint64(message.target);
    if (message.sessionDay != null && $Object.hasOwnProperty.call(message, "sessionDay") && message.sessionDay !== 0)
     writer.uint32(112).uint32(message.sessionDay);
    if (message.confirmed != null && $Object.hasOwnProperty.call(message, "confirmed") && message.confirmed !== false)
     writer.uint32(120).bool(message.confirmed);
    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
     for (let i = 0; i < message.$unknowns.length; ++i)
      writer.raw(message.$unknowns[i]);
    return writer;
   };

   NewOrder.decode = function (reader, length, _end, _depth, _target) {
    if (!(reader instanceof $Reader))
     reader = $Reader.create(reader);
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $Reader.recursionLimit)
     throw $Error("max depth exceeded");
    let end, message, value;
    if (length === $undefined)
     end = reader.len;
    else {
     end = reader.pos + length;
     if (end > reader.len)
      throw $RangeError("index out of range");
     length = reader.len;
     reader.len = end;
    }
    message = _target || new $root.cierzo.v1.NewOrder();
    while (reader.pos < end) {
     let start = reader.pos;
     let tag = reader.tag();
     if (tag === _end) {
      _end = $undefined;
      break;
     }
     let wireType = tag & 7;
     switch (tag >>>= 3) {
     case 1: {
       if (wireType !== 2)
        break;
       if ((value = reader.stringVerify()).length)
        message.id = value;
       else
        delete message.id;
       continue;
      }
     case 2: {
       if (wireType !== 2)
        break;
       if ((value = reader.stringVerify()).length)
        message.product = value;
       else
        delete message.product;
       continue;
      }
     case 3: {
       if (wireType !== 0)
        break;
       if (value = reader.int32())
        message.side = value;
       else
        delete message.side;
       continue;
      }
     case 4: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.sint64())) === "object" ? value.low || value.high : value !== 0)
        message.quantity = value;
       else
        delete message.quantity;
       continue;
      }
     case 5: {
       if (wireType !== 0)
        break;
       message.price = $number(reader.sint64());
       message._price = "price";
       continue;
      }
     case 6: {
       if (wireType !== 0)
        break;
       if (value = reader.int32())
        message.type = value;
       else
        delete message.type;
       continue;
      }
     case 7: {
       if (wireType !== 0)
        break;
       if (value = reader.int32())
        message.validity = value;
       else
        delete message.validity;
       continue;
      }
     case 8: {
       if (wireType !== 2)
        break;
       if ((value = reader.stringVerify()).length)
        message.replaces = value;
       else
        delete message.replaces;
       continue;
      }
     case 9: {
       if (wireType !== 0)
        break;
       if (value = reader.bool())
        message.includesFilled = value;
       else
        delete message.includesFilled;
       continue;
      }
     case 10: {
       if (wireType !== 2)
        break;
       if ((value = reader.stringVerify()).length)
        message.portfolio = value;
       else
        delete message.portfolio;
       continue;
      }
     case 11: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.sint64())) === "object" ? value.low || value.high : value !== 0)
        message.peak = value;
       else
        delete message.peak;
       continue;
      }
     case 12: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.sint64())) === "object" ? value.low || value.high : value !== 0)
        message.step = value;
       else
        delete message.step;
       continue;
      }
     case 13: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.uint64())) === "object" ? value.low || value.high : value !== 0)
        message.target = value;
       else
        delete message.target;
       continue;
      }
     case 14: {
       if (wireType !== 0)
        break;
       if (value = reader.uint32())
        message.sessionDay = value;
       else
        delete message.sessionDay;
       continue;
      }
     case 15: {
       if (wireType !== 0)
        break;
       if (value = reader.bool())
        message.confirmed = value;
       else
        delete message.confirmed;
       continue;
      }
     }
     reader.skipType(wireType, _depth, tag);
     if (!reader.discardUnknown) {
      $util.makeProp(message, "$unknowns", false);
      (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
     }
    }
    if (length !== $undefined) {
     if (reader.pos !== end)
      throw $RangeError("index out of range");
     reader.len = length;
    }
    if (_end !== $undefined)
     throw $Error("missing end group");
    return message;
   };

   return NewOrder;
  })();

  v1.CancelOrder = (function() {

   const CancelOrder = function (properties) {
    if (properties)
     for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
      if (properties[keys[i]] != null && keys[i] !== "__proto__")
       this[keys[i]] = properties[keys[i]];
   };

   CancelOrder.prototype.id = "";
   CancelOrder.prototype.requestId = "";
   CancelOrder.prototype.product = "";
   CancelOrder.prototype.side = 0;

   CancelOrder.encode = function (message, writer, _depth) {
    if (!writer)
     writer = $Writer.create();
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $util.recursionLimit)
     throw $Error("max depth exceeded");
    if (message.id != null && $Object.hasOwnProperty.call(message, "id") && message.id !== "")
     writer.uint32(10).string(message.id);
    if (message.requestId != null && $Object.hasOwnProperty.call(message, "requestId") && message.requestId !== "")
     writer.uint32(18).string(message.requestId);
    if (message.product != null && $Object.hasOwnProperty.call(message, "product") && message.product !== "")
     writer.uint32(26).string(message.product);
    if (message.side != null && $Object.hasOwnProperty.call(message, "side") && message.side !== 0)
     writer.uint32(32).int32(message.side);
    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
     for (let i = 0; i < message.$unknowns.length; ++i)
      writer.raw(message.$unknowns[i]);
    return writer;
   };

   CancelOrder.decode = function (reader, length, _end, _depth, _target) {
    if (!(reader instanceof $Reader))
     reader = $Reader.create(reader);
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $Reader.recursionLimit)
     throw $Error("max depth exceeded");
    let end, message, value;
    if (length === $undefined)
     end = reader.len;
    else {
     end = reader.pos + length;
     if (end > reader.len)
      throw $RangeError("index out of range");
     length = reader.len;
     reader.len = end;
    }
    message = _target || new $root.cierzo.v1.CancelOrder();
    while (reader.pos < end) {
     let start = reader.pos;
     let tag = reader.tag();
     if (tag === _end) {
      _end = $undefined;
      break;
     }
     let wireType = tag & 7;
     switch (tag >>>= 3) {
     case 1: {
       if (wireType !== 2)
        break;
       if ((value = reader.stringVerify()).length)
        message.id = value;
       else
        delete message.id;
       continue;
      }
     case 2: {
       if (wireType !== 2)
        break;
       if ((value = reader.stringVerify()).length)
        message.requestId = value;
       else
        delete message.requestId;
       continue;
      }
     case 3: {
       if (wireType !== 2)
        break;
       if ((value = reader.stringVerify()).length)
        message.product = value;
       else
        delete message.product;
       continue;
      }
     case 4: {
       if (wireType !== 0)
        break;
       if (value = reader.int32())
        message.side = value;
       else
        delete message.side;
       continue;
      }
     }
     reader.skipType(wireType, _depth, tag);
     if (!reader.discardUnknown) {
      $util.makeProp(message, "$unknowns", false);
      (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
     }
    }
    if (length !== $undefined) {
     if (reader.pos !== end)
      throw $RangeError("index out of range");
     reader.len = length;
    }
    if (_end !== $undefined)
     throw $Error("missing end group");
    return message;
   };

   return CancelOrder;
  })();

  v1.MassQuote = (function() {

   const MassQuote = function (properties) {
    this.entries = [];
    if (properties)
     for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
      if (properties[keys[i]] != null && keys[i] !== "__proto__")
       this[keys[i]] = properties[keys[i]];
   };

   MassQuote.prototype.requestId = "";
   MassQuote.prototype.entries = $util.emptyArray;
   MassQuote.prototype.portfolio = "";
   MassQuote.prototype.confirmed = false;

   MassQuote.encode = function (message, writer, _depth) {
    if (!writer)
     writer = $Writer.create();
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $util.recursionLimit)
     throw $Error("max depth exceeded");
    if (message.requestId != null && $Object.hasOwnProperty.call(message, "requestId") && message.requestId !== "")
     writer.uint32(10).string(message.requestId);
    if (message.entries != null && message.entries.length)
     for (let i = 0; i < message.entries.length; ++i)
      $root.cierzo.v1.QuoteEntry.encode(message.entries[i], writer.uint32(18).fork(), _depth + 1).ldelim();
    if (message.portfolio != null && $Object.hasOwnProperty.call(message, "portfolio") && message.portfolio !== "")
     writer.uint32(26).string(message.portfolio);
    if (message.confirmed != null && $Object.hasOwnProperty.call(message, "confirmed") && message.confirmed !== false)
     writer.uint32(32).bool(message.confirmed);
    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
     for (let i = 0; i < message.$unknowns.length; ++i)
      writer.raw(message.$unknowns[i]);
    return writer;
   };

   MassQuote.decode = function (reader, length, _end, _depth, _target) {
    if (!(reader instanceof $Reader))
     reader = $Reader.create(reader);
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $Reader.recursionLimit)
     throw $Error("max depth exceeded");
    let end, message, value;
    if (length === $undefined)
     end = reader.len;
    else {
     end = reader.pos + length;
     if (end > reader.len)
      throw $RangeError("index out of range");
     length = reader.len;
     reader.len = end;
    }
    message = _target || new $root.cierzo.v1.MassQuote();
    while (reader.pos < end) {
     let start = reader.pos;
     let tag = reader.tag();
     if (tag === _end) {
      _end = $undefined;
      break;
     }
     let wireType = tag & 7;
     switch (tag >>>= 3) {
     case 1: {
       if (wireType !== 2)
        break;
       if ((value = reader.stringVerify()).length)
        message.requestId = value;
       else
        delete message.requestId;
       continue;
      }
     case 2: {
       if (wireType !== 2)
        break;
       if (!(message.entries && message.entries.length))
        message.entries = [];
       message.entries.push($root.cierzo.v1.QuoteEntry.decode(reader, reader.size(), $undefined, _depth + 1));
       continue;
      }
     case 3: {
       if (wireType !== 2)
        break;
       if ((value = reader.stringVerify()).length)
        message.portfolio = value;
       else
        delete message.portfolio;
       continue;
      }
     case 4: {
       if (wireType !== 0)
        break;
       if (value = reader.bool())
        message.confirmed = value;
       else
        delete message.confirmed;
       continue;
      }
     }
     reader.skipType(wireType, _depth, tag);
     if (!reader.discardUnknown) {
      $util.makeProp(message, "$unknowns", false);
      (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
     }
    }
    if (length !== $undefined) {
     if (reader.pos !== end)
      throw $RangeError("index out of range");
     reader.len = length;
    }
    if (_end !== $undefined)
     throw $Error("missing end group");
    return message;
   };

   return MassQuote;
  })();

  v1.QuoteEntry = (function() {

   const QuoteEntry = function (properties) {
    if (properties)
     for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
      if (properties[keys[i]] != null && keys[i] !== "__proto__")
       this[keys[i]] = properties[keys[i]];
   };

   QuoteEntry.prototype.entryId = "";
   QuoteEntry.prototype.product = "";
   QuoteEntry.prototype.buy = null;
   QuoteEntry.prototype.sell = null;

   QuoteEntry.encode = function (message, writer, _depth) {
    if (!writer)
     writer = $Writer.create();
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $util.recursionLimit)
     throw $Error("max depth exceeded");
    if (message.entryId != null && $Object.hasOwnProperty.call(message, "entryId") && message.entryId !== "")
     writer.uint32(10).string(message.entryId);
    if (message.product != null && $Object.hasOwnProperty.call(message, "product") && message.product !== "")
     writer.uint32(18).string(message.product);
    if (message.buy != null && $Object.hasOwnProperty.call(message, "buy"))
     $root.cierzo.v1.QuoteSide.encode(message.buy, writer.uint32(26).fork(), _depth + 1).ldelim();
    if (message.sell != null && $Object.hasOwnProperty.call(message, "sell"))
     $root.cierzo.v1.QuoteSide.encode(message.sell, writer.uint32(34).fork(), _depth + 1).ldelim();
    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
     for (let i = 0; i < message.$unknowns.length; ++i)
      writer.raw(message.$unknowns[i]);
    return writer;
   };

   QuoteEntry.decode = function (reader, length, _end, _depth, _target) {
    if (!(reader instanceof $Reader))
     reader = $Reader.create(reader);
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $Reader.recursionLimit)
     throw $Error("max depth exceeded");
    let end, message, value;
    if (length === $undefined)
     end = reader.len;
    else {
     end = reader.pos + length;
     if (end > reader.len)
      throw $RangeError("index out of range");
     length = reader.len;
     reader.len = end;
    }
    message = _target || new $root.cierzo.v1.QuoteEntry();
    while (reader.pos < end) {
     let start = reader.pos;
     let tag = reader.tag();
     if (tag === _end) {
      _end = $undefined;
      break;
     }
     let wireType = tag & 7;
     switch (tag >>>= 3) {
     case 1: {
       if (wireType !== 2)
        break;
       if ((value = reader.stringVerify()).length)
        message.entryId = value;
       else
        delete message.entryId;
       continue;
      }
     case 2: {
       if (wireType !== 2)
        break;
       if ((value = reader.stringVerify()).length)
        message.product = value;
       else
        delete message.product;
       continue;
      }
     case 3: {
       if (wireType !== 2)
        break;
       message.buy = $root.cierzo.v1.QuoteSide.decode(reader, reader.size(), $undefined, _depth + 1, message.buy);
       continue;
      }
     case 4: {
       if (wireType !== 2)
        break;
       message.sell = $root.cierzo.v1.QuoteSide.decode(reader, reader.size(), $undefined, _depth + 1, message.sell);
       continue;
      }
     }
     reader.skipType(wireType, _depth, tag);
     if (!reader.discardUnknown) {
      $util.makeProp(message, "$unknowns", false);
      (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
     }
    }
    if (length !== $undefined) {
     if (reader.pos !== end)
      throw $RangeError("index out of range");
     reader.len = length;
    }
    if (_end !== $undefined)
     throw $Error("missing end group");
    return message;
   };

   return QuoteEntry;
  })();

  v1.QuoteSide = (function() {

   const QuoteSide = function (properties) {
    if (properties)
     for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
      if (properties[keys[i]] != null && keys[i] !== "__proto__")
       this[keys[i]] = properties[keys[i]];
   };

   QuoteSide.prototype.price = 0;
   QuoteSide.prototype.quantity = 0;

   QuoteSide.encode = function (message, writer, _depth) {
    if (!writer)
     writer = $Writer.create();
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $util.recursionLimit)
     throw $Error("max depth exceeded");
    if (message.price != null && $Object.hasOwnProperty.call(message, "price") && (typeof message.price === "object" ? message.price.low || message.price.high : message.price !== 0))
     writer.uint32(8).sint64(message.price);
    if (message.quantity != null && $Object.hasOwnProperty.call(message, "quantity") && (typeof message.quantity === "object" ? message.quantity.low || message.quantity.high : message.quantity !== 0))
     writer.uint32(16).sint64(message.quantity);
    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
     for (let i = 0; i < message.$unknowns.length; ++i)
      writer.raw(message.$unknowns[i]);
    return writer;
   };

   QuoteSide.decode = function (reader, length, _end, _depth, _target) {
    if (!(reader instanceof $Reader))
     reader = $Reader.create(reader);
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $Reader.recursionLimit)
     throw $Error("max depth exceeded");
    let end, message, value;
    if (length === $undefined)
     end = reader.len;
    else {
     end = reader.pos + length;
     if (end > reader.len)
      throw $RangeError("index out of range");
     length = reader.len;
     reader.len = end;
    }
    message = _target || new $root.cierzo.v1.QuoteSide();
    while (reader.pos < end) {
     let start = reader.pos;
     let tag = reader.tag();
     if (tag === _end) {
      _end = $undefined;
      break;
     }
     let wireType = tag & 7;
     switch (tag >>>= 3) {
     case 1: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.sint64())) === "object" ? value.low || value.high : value !== 0)
        message.price = value;
       else
        delete message.price;
       continue;
      }
     case 2: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.sint64())) === "object" ? value.low || value.high : value !== 0)
        message.quantity = value;
       else
        delete message.quantity;
       continue;
      }
     }
     reader.skipType(wireType, _depth, tag);
     if (!reader.discardUnknown) {
      $util.makeProp(message, "$unknowns", false);
      (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
     }
    }
    if (length !== $undefined) {
     if (reader.pos !== end)
      throw $RangeError("index out of range");
     reader.len = length;
    }
    if (_end !== $undefined)
     throw $Error("missing end group");
    return message;
   };

   return QuoteSide;
  })();

  v1.QuoteCancel = (function() {

   const QuoteCancel = function (properties) {
    this.products = [];
    if (properties)
     for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
      if (properties[keys[i]] != null && keys[i] !== "__proto__")
       this[keys[i]] = properties[keys[i]];
   };

   QuoteCancel.prototype.requestId = "";
   QuoteCancel.prototype.products = $util.emptyArray;

   QuoteCancel.encode = function (message, writer, _depth) {
    if (!writer)
     writer = $Writer.create();
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $util.recursionLimit)
     throw $Error("max depth exceeded");
    if (message.requestId != null && $Object.hasOwnProperty.call(message, "requestId") && message.requestId !== "")
     writer.uint32(10).string(message.requestId);
    if (message.products != null && message.products.length)
     for (let i = 0; i < message.products.length; ++i)
      writer.uint32(18).string(message.products[i]);
    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
     for (let i = 0; i < message.$unknowns.length; ++i)
      writer.raw(message.$unknowns[i]);
    return writer;
   };

   QuoteCancel.decode = function (reader, length, _end, _depth, _target) {
    if (!(reader instanceof $Reader))
     reader = $Reader.create(reader);
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $Reader.recursionLimit)
     throw $Error("max depth exceeded");
    let end, message, value;
    if (length === $undefined)
     end = reader.len;
    else {
     end = reader.pos + length;
     if (end > reader.len)
      throw $RangeError("index out of range");
     length = reader.len;
     reader.len = end;
    }
    message = _target || new $root.cierzo.v1.QuoteCancel();
    while (reader.pos < end) {
     let start = reader.pos;
     let tag = reader.tag();
     if (tag === _end) {
      _end = $undefined;
      break;
     }
     let wireType = tag & 7;
     switch (tag >>>= 3) {
     case 1: {
       if (wireType !== 2)
        break;
       if ((value = reader.stringVerify()).length)
        message.requestId = value;
       else
        delete message.requestId;
       continue;
      }
     case 2: {
       if (wireType !== 2)
        break;
       if (!(message.products && message.products.length))
        message.products = [];
       message.products.push(reader.stringVerify());
       continue;
      }
     }
     reader.skipType(wireType, _depth, tag);
     if (!reader.discardUnknown) {
      $util.makeProp(message, "$unknowns", false);
      (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
     }
    }
    if (length !== $undefined) {
     if (reader.pos !== end)
      throw $RangeError("index out of range");
     reader.len = length;
    }
    if (_end !== $undefined)
     throw $Error("missing end group");
    return message;
   };

   return QuoteCancel;
  })();

  v1.MassCancel = (function() {

   const MassCancel = function (properties) {
    this.products = [];
    if (properties)
     for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
      if (properties[keys[i]] != null && keys[i] !== "__proto__")
       this[keys[i]] = properties[keys[i]];
   };

   MassCancel.prototype.requestId = "";
   MassCancel.prototype.products = $util.emptyArray;
   MassCancel.prototype.side = 0;
   MassCancel.prototype.portfolio = "";

   MassCancel.encode = function (message, writer, _depth) {
    if (!writer)
     writer = $Writer.create();
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $util.recursionLimit)
     throw $Error("max depth exceeded");
    if (message.requestId != null && $Object.hasOwnProperty.call(message, "requestId") && message.requestId !== "")
     writer.uint32(10).string(message.requestId);
    if (message.products != null && message.products.length)
     for (let i = 0; i < message.products.length; ++i)
      writer.uint32(18).string(message.products[i]);
    if (message.side != null && $Object.hasOwnProperty.call(message, "side") && message.side !== 0)
     writer.uint32(24).int32(message.side);
    if (message.portfolio != null && $Object.hasOwnProperty.call(message, "portfolio") && message.portfolio !== "")
     writer.uint32(34).string(message.portfolio);
    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
     for (let i = 0; i < message.$unknowns.length; ++i)
      writer.raw(message.$unknowns[i]);
    return writer;
   };

   MassCancel.decode = function (reader, length, _end, _depth, _target) {
    if (!(reader instanceof $Reader))
     reader = $Reader.create(reader);
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $Reader.recursionLimit)
     throw $Error("max depth exceeded");
    let end, message, value;
    if (length === $undefined)
     end = reader.len;
    else {
     end = reader.pos + length;
     if (end > reader.len)
      throw $RangeError("index out of range");
     length = reader.len;
     reader.len = end;
    }
    message = _target || new $root.cierzo.v1.MassCancel();
    while (reader.pos < end) {
     let start = reader.pos;
     let tag = reader.tag();
     if (tag === _end) {
      _end = $undefined;
      break;
     }
     let wireType = tag & 7;
     switch (tag >>>= 3) {
     case 1: {
       if (wireType !== 2)
        break;
       if ((value = reader.stringVerify()).length)
        message.requestId = value;
       else
        delete message.requestId;
       continue;
      }
     case 2: {
       if (wireType !== 2)
        break;
       if (!(message.products && message.products.length))
        message.products = [];
       message.products.push(reader.stringVerify());
       continue;
      }
     case 3: {
       if (wireType !== 0)
        break;
       if (value = reader.int32())
        message.side = value;
       else
        delete message.side;
       continue;
      }
     case 4: {
       if (wireType !== 2)
        break;
       if ((value = reader.stringVerify()).length)
        message.portfolio = value;
       else
        delete message.portfolio;
       continue;
      }
     }
     reader.skipType(wireType, _depth, tag);
     if (!reader.discardUnknown) {
      $util.makeProp(message, "$unknowns", false);
      (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
     }
    }
    if (length !== $undefined) {
     if (reader.pos !== end)
      throw $RangeError("index out of range");
     reader.len = length;
    }
    if (_end !== $undefined)
     throw $Error("missing end group");
    return message;
   };

   return MassCancel;
  })();

  v1.KillSwitch = (function() {

   const KillSwitch = function (properties) {
    if (properties)
     for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
      if (properties[keys[i]] != null && keys[i] !== "__proto__")
       this[keys[i]] = properties[keys[i]];
   };

   KillSwitch.prototype.requestId = "";
   KillSwitch.prototype.release = false;

   KillSwitch.encode = function (message, writer, _depth) {
    if (!writer)
     writer = $Writer.create();
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $util.recursionLimit)
     throw $Error("max depth exceeded");
    if (message.requestId != null && $Object.hasOwnProperty.call(message, "requestId") && message.requestId !== "")
     writer.uint32(10).string(message.requestId);
    if (message.release != null && $Object.hasOwnProperty.call(message, "release") && message.release !== false)
     writer.uint32(16).bool(message.release);
    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
     for (let i = 0; i < message.$unknowns.length; ++i)
      writer.raw(message.$unknowns[i]);
    return writer;
   };

   KillSwitch.decode = function (reader, length, _end, _depth, _target) {
    if (!(reader instanceof $Reader))
     reader = $Reader.create(reader);
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $Reader.recursionLimit)
     throw $Error("max depth exceeded");
    let end, message, value;
    if (length === $undefined)
     end = reader.len;
    else {
     end = reader.pos + length;
     if (end > reader.len)
      throw $RangeError("index out of range");
     length = reader.len;
     reader.len = end;
    }
    message = _target || new $root.cierzo.v1.KillSwitch();
    while (reader.pos < end) {
     let start = reader.pos;
     let tag = reader.tag();
     if (tag === _end) {
      _end = $undefined;
      break;
     }
     let wireType = tag & 7;
     switch (tag >>>= 3) {
     case 1: {
       if (wireType !== 2)
        break;
       if ((value = reader.stringVerify()).length)
        message.requestId = value;
       else
        delete message.requestId;
       continue;
      }
     case 2: {
       if (wireType !== 0)
        break;
       if (value = reader.bool())
        message.release = value;
       else
        delete message.release;
       continue;
      }
     }
     reader.skipType(wireType, _depth, tag);
     if (!reader.discardUnknown) {
      $util.makeProp(message, "$unknowns", false);
      (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
     }
    }
    if (length !== $undefined) {
     if (reader.pos !== end)
      throw $RangeError("index out of range");
     reader.len = length;
    }
    if (_end !== $undefined)
     throw $Error("missing end group");
    return message;
   };

   return KillSwitch;
  })();

  v1.Protection = (function() {

   const Protection = function (properties) {
    if (properties)
     for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
      if (properties[keys[i]] != null && keys[i] !== "__proto__")
       this[keys[i]] = properties[keys[i]];
   };

   Protection.prototype.requestId = "";
   Protection.prototype.quantity = 0;
   Protection.prototype.windowMs = 0;

   Protection.encode = function (message, writer, _depth) {
    if (!writer)
     writer = $Writer.create();
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $util.recursionLimit)
     throw $Error("max depth exceeded");
    if (message.requestId != null && $Object.hasOwnProperty.call(message, "requestId") && message.requestId !== "")
     writer.uint32(10).string(message.requestId);
    if (message.quantity != null && $Object.hasOwnProperty.call(message, "quantity") && (typeof message.quantity === "object" ? message.quantity.low || message.quantity.high : message.quantity !== 0))
     writer.uint32(16).sint64(message.quantity);
    if (message.windowMs != null && $Object.hasOwnProperty.call(message, "windowMs") && message.windowMs !== 0)
     writer.uint32(24).uint32(message.windowMs);
    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
     for (let i = 0; i < message.$unknowns.length; ++i)
      writer.raw(message.$unknowns[i]);
    return writer;
   };

   Protection.decode = function (reader, length, _end, _depth, _target) {
    if (!(reader instanceof $Reader))
     reader = $Reader.create(reader);
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $Reader.recursionLimit)
     throw $Error("max depth exceeded");
    let end, message, value;
    if (length === $undefined)
     end = reader.len;
    else {
     end = reader.pos + length;
     if (end > reader.len)
      throw $RangeError("index out of range");
     length = reader.len;
     reader.len = end;
    }
    message = _target || new $root.cierzo.v1.Protection();
    while (reader.pos < end) {
     let start = reader.pos;
     let tag = reader.tag();
     if (tag === _end) {
      _end = $undefined;
      break;
     }
     let wireType = tag & 7;
     switch (tag >>>= 3) {
     case 1: {
       if (wireType !== 2)
        break;
       if ((value = reader.stringVerify()).length)
        message.requestId = value;
       else
        delete message.requestId;
       continue;
      }
     case 2: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.sint64())) === "object" ? value.low || value.high : value !== 0)
        message.quantity = value;
       else
        delete message.quantity;
       continue;
      }
     case 3: {
       if (wireType !== 0)
        break;
       if (value = reader.uint32())
        message.windowMs = value;
       else
        delete message.windowMs;
       continue;
      }
     }
     reader.skipType(wireType, _depth, tag);
     if (!reader.discardUnknown) {
      $util.makeProp(message, "$unknowns", false);
      (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
     }
    }
    if (length !== $undefined) {
     if (reader.pos !== end)
      throw $RangeError("index out of range");
     reader.len = length;
    }
    if (_end !== $undefined)
     throw $Error("missing end group");
    return message;
   };

   return Protection;
  })();

  v1.Event = (function() {

   const Event = function (properties) {
    if (properties)
     for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
      if (properties[keys[i]] != null && keys[i] !== "__proto__")
       this[keys[i]] = properties[keys[i]];
   };

   Event.prototype.agent = "";
   Event.prototype.sequence = 0;
   Event.prototype.time = 0;
   Event.prototype.accepted = null;
   Event.prototype.replaced = null;
   Event.prototype.filled = null;
   Event.prototype.restated = null;
   Event.prototype.removed = null;
   Event.prototype.rejected = null;
   Event.prototype.answered = null;
   Event.prototype.tripped = null;
   Event.prototype.message = null;
   Event.prototype.fillCancelled = null;
   Event.prototype.otc = null;

   let $oneOfFields;

   $Object.defineProperty(Event.prototype, "body", {
    get: $util.oneOfGetter($oneOfFields = ["accepted", "replaced", "filled", "restated", "removed", "rejected", "answered", "tripped", "message", "fillCancelled", "otc"]),
    set: $util.oneOfSetter($oneOfFields)
   });

   Event.encode = function (message, writer, _depth) {
    if (!writer)
     writer = $Writer.create();
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $util.recursionLimit)
     throw $Error("max depth exceeded");
    if (message.agent != null && $Object.hasOwnProperty.call(message, "agent") && message.agent !== "")
     writer.uint32(10).string(message.agent);
    if (message.sequence != null && $Object.hasOwnProperty.call(message, "sequence") && (typeof message.sequence === "object" ? message.sequence.low || message.sequence.high : message.sequence !== 0))
     writer.uint32(16).uint64(message.sequence);
    if (message.time != null && $Object.hasOwnProperty.call(message, "time") && (typeof message.time === "object" ? message.time.low || message.time.high : message.time !== 0))
     writer.uint32(24).uint64(message.time);
    if (message.accepted != null && $Object.hasOwnProperty.call(message, "accepted"))
     $root.cierzo.v1.Accepted.encode(message.accepted, writer.uint32(34).fork(), _depth + 1).ldelim();
    if (message.replaced != null && $Object.hasOwnProperty.call(message, "replaced"))
     $root.cierzo.v1.Replaced.encode(message.replaced, writer.uint32(42).fork(), _depth + 1).ldelim();
    if (message.filled != null && $Object.hasOwnProperty.call(message, "filled"))
     $root.cierzo.v1.Filled.encode(message.filled, writer.uint32(50).fork(), _depth + 1).ldelim();
    if (message.restated != null && $Object.hasOwnProperty.call(message, "restated"))
     $root.cierzo.v1.Restated.encode(message.restated, writer.uint32(58).fork(), _depth + 1).ldelim();
    if (message.removed != null && $Object.hasOwnProperty.call(message, "removed"))
     $root.cierzo.v1.Removed.encode(message.removed, writer.uint32(66).fork(), _depth + 1).ldelim();
    if (message.rejected != null && $Object.hasOwnProperty.call(message, "rejected"))
     $root.cierzo.v1.Rejected.encode(message.rejected, writer.uint32(74).fork(), _depth + 1).ldelim();
    if (message.answered != null && $Object.hasOwnProperty.call(message, "answered"))
     $root.cierzo.v1.Answered.encode(message.answered, writer.uint32(82).fork(), _depth + 1).ldelim();
    if (message.tripped != null && $Object.hasOwnProperty.call(message, "tripped"))
     $root.cierzo.v1.Tripped.encode(message.tripped, writer.uint32(90).fork(), _depth + 1).ldelim();
    if (message.message != null && $Object.hasOwnProperty.call(message, "message"))
     $root.cierzo.v1.OperatorMessage.encode(message.message, writer.uint32(98).fork(), _depth + 1).ldelim();
    if (message.fillCancelled != null && $Object.hasOwnProperty.call(message, "fillCancelled"))
     $root.cierzo.v1.FillCancelled.encode(message.fillCancelled, writer.uint32(162).fork(), _depth + 1).ldelim();
    if (message.otc != null && $Object.hasOwnProperty.call(message, "otc"))
     $root.cierzo.v1.OtcRegistration.encode(message.otc, writer.uint32(170).fork(), _depth + 1).ldelim();
    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
     for (let i = 0; i < message.$unknowns.length; ++i)
      writer.raw(message.$unknowns[i]);
    return writer;
   };

   Event.decode = function (reader, length, _end, _depth, _target) {
    if (!(reader instanceof $Reader))
     reader = $Reader.create(reader);
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $Reader.recursionLimit)
     throw $Error("max depth exceeded");
    let end, message, value;
    if (length === $undefined)
     end = reader.len;
    else {
     end = reader.pos + length;
     if (end > reader.len)
      throw $RangeError("index out of range");
     length = reader.len;
     reader.len = end;
    }
    message = _target || new $root.cierzo.v1.Event();
    while (reader.pos < end) {
     let start = reader.pos;
     let tag = reader.tag();
     if (tag === _end) {
      _end = $undefined;
      break;
     }
     let wireType = tag & 7;
     switch (tag >>>= 3) {
     case 1: {
       if (wireType !== 2)
        break;
       if ((value = reader.stringVerify()).length)
        message.agent = value;
       else
        delete message.agent;
       continue;
      }
     case 2: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.uint64())) === "object" ? value.low || value.high : value !== 0)
        message.sequence = value;
       else
        delete message.sequence;
       continue;
      }
     case 3: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.uint64())) === "object" ? value.low || value.high : value !== 0)
        message.time = value;
       else
        delete message.time;
       continue;
      }
     case 4: {
       if (wireType !== 2)
        break;
       message.accepted = $root.cierzo.v1.Accepted.decode(reader, reader.size(), $undefined, _depth + 1, message.accepted);
       message.body = "accepted";
       continue;
      }
     case 5: {
       if (wireType !== 2)
        break;
       message.replaced = $root.cierzo.v1.Replaced.decode(reader, reader.size(), $undefined, _depth + 1, message.replaced);
       message.body = "replaced";
       continue;
      }
     case 6: {
       if (wireType !== 2)
        break;
       message.filled = $root.cierzo.v1.Filled.decode(reader, reader.size(), $undefined, _depth + 1, message.filled);
       message.body = "filled";
       continue;
      }
     case 7: {
       if (wireType !== 2)
        break;
       message.restated = $root.cierzo.v1.Restated.decode(reader, reader.size(), $undefined, _depth + 1, message.restated);
       message.body = "restated";
       continue;
      }
     case 8: {
       if (wireType !== 2)
        break;
       message.removed = $root.cierzo.v1.Removed.decode(reader, reader.size(), $undefined, _depth + 1, message.removed);
       message.body = "removed";
       continue;
      }
     case 9: {
       if (wireType !== 2)
        break;
       message.rejected = $root.cierzo.v1.Rejected.decode(reader, reader.size(), $undefined, _depth + 1, message.rejected);
       message.body = "rejected";
       continue;
      }
     case 10: {
       if (wireType !== 2)
        break;
       message.answered = $root.cierzo.v1.Answered.decode(reader, reader.size(), $undefined, _depth + 1, message.answered);
       message.body = "answered";
       continue;
      }
     case 11: {
       if (wireType !== 2)
        break;
       message.tripped = $root.cierzo.v1.Tripped.decode(reader, reader.size(), $undefined, _depth + 1, message.tripped);
       message.body = "tripped";
       continue;
      }
     case 12: {
       if (wireType !== 2)
        break;
       message.message = $root.cierzo.v1.OperatorMessage.decode(reader, reader.size(), $undefined, _depth + 1, message.message);
       message.body = "message";
       continue;
      }
     case 20: {
       if (wireType !== 2)
        break;
       message.fillCancelled = $root.cierzo.v1.FillCancelled.decode(reader, reader.size(), $undefined, _depth + 1, message.fillCancelled);
       message.body = "fillCancelled";
       continue;
      }
     case 21: {
       if (wireType !== 2)
        break;
       message.otc = $root.cierzo.v1.OtcRegistration.decode(reader, reader.size(), $undefined, _depth + 1, message.otc);
       message.body = "otc";
       continue;
      }
     }
     reader.skipType(wireType, _depth, tag);
     if (!reader.discardUnknown) {
      $util.makeProp(message, "$unknowns", false);
      (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
     }
    }
    if (length !== $undefined) {
     if (reader.pos !== end)
      throw $RangeError("index out of range");
     reader.len = length;
    }
    if (_end !== $undefined)
     throw $Error("missing end group");
    return message;
   };

   return Event;
  })();

  v1.Order = (function() {

   const Order = function (properties) {
    if (properties)
     for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
      if (properties[keys[i]] != null && keys[i] !== "__proto__")
       this[keys[i]] = properties[keys[i]];
   };

   Order.prototype.id = "";
   Order.prototype.number = 0;
   Order.prototype.publicId = 0;
   Order.prototype.product = "";
   Order.prototype.side = 0;
   Order.prototype.type = 0;
   Order.prototype.validity = 0;
   Order.prototype.price = 0;
   Order.prototype.open = 0;
   Order.prototype.filled = 0;
   Order.prototype.filledValue = 0;
   Order.prototype.peak = 0;
   Order.prototype.step = 0;
   Order.prototype.portfolio = "";
   Order.prototype.login = "";

   Order.encode = function (message, writer, _depth) {
    if (!writer)
     writer = $Writer.create();
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $util.recursionLimit)
     throw $Error("max depth exceeded");
    if (message.id != null && $Object.hasOwnProperty.call(message, "id") && message.id !== "")
     writer.uint32(10).string(message.id);
    if (message.number != null && $Object.hasOwnProperty.call(message, "number") && (typeof message.number === "object" ? message.number.low || message.number.high : message.number !== 0))
     writer.uint32(16).uint64(message.number);
    if (message.publicId != null && $Object.hasOwnProperty.call(message, "publicId") && (typeof message.publicId === "object" ? message.publicId.low || message.publicId.high : message.publicId !== 0))
     writer.uint32(24).uint64(message.publicId);
    if (message.product != null && $Object.hasOwnProperty.call(message, "product") && message.product !== "")
     writer.uint32(34).string(message.product);
    if (message.side != null && $Object.hasOwnProperty.call(message, "side") && message.side !== 0)
     writer.uint32(40).int32(message.side);
    if (message.type != null && $Object.hasOwnProperty.call(message, "type") && message.type !== 0)
     writer.uint32(48).int32(message.type);
    if (message.validity != null && $Object.hasOwnProperty.call(message, "validity") && message.validity !== 0)
     writer.uint32(56).int32(message.validity);
    if (message.price != null && $Object.hasOwnProperty.call(message, "price") && (typeof message.price === "object" ? message.price.low || message.price.high : message.price !== 0))
     writer.uint32(64).sint64(message.price);
    if (message.open != null && $Object.hasOwnProperty.call(message, "open") && (typeof message.open === "object" ? message.open.low || message.open.high : message.open !== 0))
     writer.uint32(72).sint64(message.open);
    if (message.filled != null && $Object.hasOwnProperty.call(message, "filled") && (typeof message.filled === "object" ? message.filled.low || message.filled.high : message.filled !== 0))
     writer.uint32(80).sint64(message.filled);
    if (message.filledValue != null && $Object.hasOwnProperty.call(message, "filledValue") && (typeof message.filledValue === "object" ? message.filledValue.low || message.filledValue.high : message.filledValue !== 0))
     writer.uint32(88).sint64(message.filledValue);
    if (message.peak != null && $Object.hasOwnProperty.call(message, "peak") && (typeof message.peak === "object" ? message.peak.low || message.peak.high : message.peak !== 0))
     writer.uint32(96).sint64(message.peak);
    if (message.step != null && $Object.hasOwnProperty.call(message, "step") && (typeof message.step === "object" ? message.step.low || message.step.high : message.step !== 0))
     writer.uint32(104).sint64(message.step);
    if (message.portfolio != null && $Object.hasOwnProperty.call(message, "portfolio") && message.portfolio !== "")
     writer.uint32(114).string(message.portfolio);
    if (message.login != null && $Object.hasOwnProperty.call(message, "login") && message.login !== "")
     writer.uint32(122).string(message.login);
    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
     for (let i = 0; i < message.$unknowns.length; ++i)
      writer.raw(message.$unknowns[i]);
    return writer;
   };

   Order.decode = function (reader, length, _end, _depth, _target) {
    if (!(reader instanceof $Reader))
     reader = $Reader.create(reader);
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $Reader.recursionLimit)
     throw $Error("max depth exceeded");
    let end, message, value;
    if (length === $undefined)
     end = reader.len;
    else {
     end = reader.pos + length;
     if (end > reader.len)
      throw $RangeError("index out of range");
     length = reader.len;
     reader.len = end;
    }
    message = _target || new $root.cierzo.v1.Order();
    while (reader.pos < end) {
     let start = reader.pos;
     let tag = reader.tag();
     if (tag === _end) {
      _end = $undefined;
      break;
     }
     let wireType = tag & 7;
     switch (tag >>>= 3) {
     case 1: {
       if (wireType !== 2)
        break;
       if ((value = reader.stringVerify()).length)
        message.id = value;
       else
        delete message.id;
       continue;
      }
     case 2: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.uint64())) === "object" ? value.low || value.high : value !== 0)
        message.number = value;
       else
        delete message.number;
       continue;
      }
     case 3: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.uint64())) === "object" ? value.low || value.high : value !== 0)
        message.publicId = value;
       else
        delete message.publicId;
       continue;
      }
     case 4: {
       if (wireType !== 2)
        break;
       if ((value = reader.stringVerify()).length)
        message.product = value;
       else
        delete message.product;
       continue;
      }
     case 5: {
       if (wireType !== 0)
        break;
       if (value = reader.int32())
        message.side = value;
       else
        delete message.side;
       continue;
      }
     case 6: {
       if (wireType !== 0)
        break;
       if (value = reader.int32())
        message.type = value;
       else
        delete message.type;
       continue;
      }
     case 7: {
       if (wireType !== 0)
        break;
       if (value = reader.int32())
        message.validity = value;
       else
        delete message.validity;
       continue;
      }
     case 8: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.sint64())) === "object" ? value.low || value.high : value !== 0)
        message.price = value;
       else
        delete message.price;
       continue;
      }
     case 9: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.sint64())) === "object" ? value.low || value.high : value !== 0)
        message.open = value;
       else
        delete message.open;
       continue;
      }
     case 10: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.sint64())) === "object" ? value.low || value.high : value !== 0)
        message.filled = value;
       else
        delete message.filled;
       continue;
      }
     case 11: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.sint64())) === "object" ? value.low || value.high : value !== 0)
        message.filledValue = value;
       else
        delete message.filledValue;
       continue;
      }
     case 12: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.sint64())) === "object" ? value.low || value.high : value !== 0)
        message.peak = value;
       else
        delete message.peak;
       continue;
      }
     case 13: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.sint64())) === "object" ? value.low || value.high : value !== 0)
        message.step = value;
       else
        delete message.step;
       continue;
      }
     case 14: {
       if (wireType !== 2)
        break;
       if ((value = reader.stringVerify()).length)
        message.portfolio = value;
       else
        delete message.portfolio;
       continue;
      }
     case 15: {
       if (wireType !== 2)
        break;
       if ((value = reader.stringVerify()).length)
        message.login = value;
       else
        delete message.login;
       continue;
      }
     }
     reader.skipType(wireType, _depth, tag);
     if (!reader.discardUnknown) {
      $util.makeProp(message, "$unknowns", false);
      (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
     }
    }
    if (length !== $undefined) {
     if (reader.pos !== end)
      throw $RangeError("index out of range");
     reader.len = length;
    }
    if (_end !== $undefined)
     throw $Error("missing end group");
    return message;
   };

   return Order;
  })();

  v1.Accepted = (function() {

   const Accepted = function (properties) {
    if (properties)
     for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
      if (properties[keys[i]] != null && keys[i] !== "__proto__")
       this[keys[i]] = properties[keys[i]];
   };

   Accepted.prototype.order = null;

   Accepted.encode = function (message, writer, _depth) {
    if (!writer)
     writer = $Writer.create();
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $util.recursionLimit)
     throw $Error("max depth exceeded");
    if (message.order != null && $Object.hasOwnProperty.call(message, "order"))
     $root.cierzo.v1.Order.encode(message.order, writer.uint32(10).fork(), _depth + 1).ldelim();
    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
     for (let i = 0; i < message.$unknowns.length; ++i)
      writer.raw(message.$unknowns[i]);
    return writer;
   };

   Accepted.decode = function (reader, length, _end, _depth, _target) {
    if (!(reader instanceof $Reader))
     reader = $Reader.create(reader);
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $Reader.recursionLimit)
     throw $Error("max depth exceeded");
    let end, message, value;
    if (length === $undefined)
     end = reader.len;
    else {
     end = reader.pos + length;
     if (end > reader.len)
      throw $RangeError("index out of range");
     length = reader.len;
     reader.len = end;
    }
    message = _target || new $root.cierzo.v1.Accepted();
    while (reader.pos < end) {
     let start = reader.pos;
     let tag = reader.tag();
     if (tag === _end) {
      _end = $undefined;
      break;
     }
     let wireType = tag & 7;
     switch (tag >>>= 3) {
     case 1: {
       if (wireType !== 2)
        break;
       message.order = $root.cierzo.v1.Order.decode(reader, reader.size(), $undefined, _depth + 1, message.order);
       continue;
      }
     }
     reader.skipType(wireType, _depth, tag);
     if (!reader.discardUnknown) {
      $util.makeProp(message, "$unknowns", false);
      (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
     }
    }
    if (length !== $undefined) {
     if (reader.pos !== end)
      throw $RangeError("index out of range");
     reader.len = length;
    }
    if (_end !== $undefined)
     throw $Error("missing end group");
    return message;
   };

   return Accepted;
  })();

  v1.Replaced = (function() {

   const Replaced = function (properties) {
    if (properties)
     for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
      if (properties[keys[i]] != null && keys[i] !== "__proto__")
       this[keys[i]] = properties[keys[i]];
   };

   Replaced.prototype.order = null;
   Replaced.prototype.previousId = "";
   Replaced.prototype.previousOpen = 0;

   Replaced.encode = function (message, writer, _depth) {
    if (!writer)
     writer = $Writer.create();
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $util.recursionLimit)
     throw $Error("max depth exceeded");
    if (message.order != null && $Object.hasOwnProperty.call(message, "order"))
     $root.cierzo.v1.Order.encode(message.order, writer.uint32(10).fork(), _depth + 1).ldelim();
    if (message.previousId != null && $Object.hasOwnProperty.call(message, "previousId") && message.previousId !== "")
     writer.uint32(18).string(message.previousId);
    if (message.previousOpen != null && $Object.hasOwnProperty.call(message, "previousOpen") && (typeof message.previousOpen === "object" ? message.previousOpen.low || message.previousOpen.high : message.previousOpen !== 0))
     writer.uint32(24).sint64(message.previousOpen);
    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
     for (let i = 0; i < message.$unknowns.length; ++i)
      writer.raw(message.$unknowns[i]);
    return writer;
   };

   Replaced.decode = function (reader, length, _end, _depth, _target) {
    if (!(reader instanceof $Reader))
     reader = $Reader.create(reader);
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $Reader.recursionLimit)
     throw $Error("max depth exceeded");
    let end, message, value;
    if (length === $undefined)
     end = reader.len;
    else {
     end = reader.pos + length;
     if (end > reader.len)
      throw $RangeError("index out of range");
     length = reader.len;
     reader.len = end;
    }
    message = _target || new $root.cierzo.v1.Replaced();
    while (reader.pos < end) {
     let start = reader.pos;
     let tag = reader.tag();
     if (tag === _end) {
      _end = $undefined;
      break;
     }
     let wireType = tag & 7;
     switch (tag >>>= 3) {
     case 1: {
       if (wireType !== 2)
        break;
       message.order = $root.cierzo.v1.Order.decode(reader, reader.size(), $undefined, _depth + 1, message.order);
       continue;
      }
     case 2: {
       if (wireType !== 2)
        break;
       if ((value = reader.stringVerify()).length)
        message.previousId = value;
       else
        delete message.previousId;
       continue;
      }
     case 3: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.sint64())) === "object" ? value.low || value.high : value !== 0)
        message.previousOpen = value;
       else
        delete message.previousOpen;
       continue;
      }
     }
     reader.skipType(wireType, _depth, tag);
     if (!reader.discardUnknown) {
      $util.makeProp(message, "$unknowns", false);
      (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
     }
    }
    if (length !== $undefined) {
     if (reader.pos !== end)
      throw $RangeError("index out of range");
     reader.len = length;
    }
    if (_end !== $undefined)
     throw $Error("missing end group");
    return message;
   };

   return Replaced;
  })();

  v1.Filled = (function() {

   const Filled = function (properties) {
    if (properties)
     for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
      if (properties[keys[i]] != null && keys[i] !== "__proto__")
       this[keys[i]] = properties[keys[i]];
   };

   Filled.prototype.order = null;
   Filled.prototype.trade = 0;
   Filled.prototype.phase = 0;
   Filled.prototype.price = 0;
   Filled.prototype.quantity = 0;

   Filled.encode = function (message, writer, _depth) {
    if (!writer)
     writer = $Writer.create();
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $util.recursionLimit)
     throw $Error("max depth exceeded");
    if (message.order != null && $Object.hasOwnProperty.call(message, "order"))
     $root.cierzo.v1.Order.encode(message.order, writer.uint32(10).fork(), _depth + 1).ldelim();
    if (message.trade != null && $Object.hasOwnProperty.call(message, "trade") && (typeof message.trade === "object" ? message.trade.low || message.trade.high : message.trade !== 0))
     writer.uint32(16).uint64(message.trade);
    if (message.phase != null && $Object.hasOwnProperty.call(message, "phase") && message.phase !== 0)
     writer.uint32(24).int32(message.phase);
    if (message.price != null && $Object.hasOwnProperty.call(message, "price") && (typeof message.price === "object" ? message.price.low || message.price.high : message.price !== 0))
     writer.uint32(32).sint64(message.price);
    if (message.quantity != null && $Object.hasOwnProperty.call(message, "quantity") && (typeof message.quantity === "object" ? message.quantity.low || message.quantity.high : message.quantity !== 0))
     writer.uint32(40).sint64(message.quantity);
    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
     for (let i = 0; i < message.$unknowns.length; ++i)
      writer.raw(message.$unknowns[i]);
    return writer;
   };

   Filled.decode = function (reader, length, _end, _depth, _target) {
    if (!(reader instanceof $Reader))
     reader = $Reader.create(reader);
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $Reader.recursionLimit)
     throw $Error("max depth exceeded");
    let end, message, value;
    if (length === $undefined)
     end = reader.len;
    else {
     end = reader.pos + length;
     if (end > reader.len)
      throw $RangeError("index out of range");
     length = reader.len;
     reader.len = end;
    }
    message = _target || new $root.cierzo.v1.Filled();
    while (reader.pos < end) {
     let start = reader.pos;
     let tag = reader.tag();
     if (tag === _end) {
      _end = $undefined;
      break;
     }
     let wireType = tag & 7;
     switch (tag >>>= 3) {
     case 1: {
       if (wireType !== 2)
        break;
       message.order = $root.cierzo.v1.Order.decode(reader, reader.size(), $undefined, _depth + 1, message.order);
       continue;
      }
     case 2: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.uint64())) === "object" ? value.low || value.high : value !== 0)
        message.trade = value;
       else
        delete message.trade;
       continue;
      }
     case 3: {
       if (wireType !== 0)
        break;
       if (value = reader.int32())
        message.phase = value;
       else
        delete message.phase;
       continue;
      }
     case 4: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.sint64())) === "object" ? value.low || value.high : value !== 0)
        message.price = value;
       else
        delete message.price;
       continue;
      }
     case 5: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.sint64())) === "object" ? value.low || value.high : value !== 0)
        message.quantity = value;
       else
        delete message.quantity;
       continue;
      }
     }
     reader.skipType(wireType, _depth, tag);
     if (!reader.discardUnknown) {
      $util.makeProp(message, "$unknowns", false);
      (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
     }
    }
    if (length !== $undefined) {
     if (reader.pos !== end)
      throw $RangeError("index out of range");
     reader.len = length;
    }
    if (_end !== $undefined)
     throw $Error("missing end group");
    return message;
   };

   return Filled;
  })();

  v1.FillCancelled = (function() {

   const FillCancelled = function (properties) {
    if (properties)
     for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
      if (properties[keys[i]] != null && keys[i] !== "__proto__")
       this[keys[i]] = properties[keys[i]];
   };

   FillCancelled.prototype.order = null;
   FillCancelled.prototype.trade = 0;
   FillCancelled.prototype.phase = 0;
   FillCancelled.prototype.price = 0;
   FillCancelled.prototype.quantity = 0;
   FillCancelled.prototype.fill = 0;
   FillCancelled.prototype.reason = "";

   FillCancelled.encode = function (message, writer, _depth) {
    if (!writer)
     writer = $Writer.create();
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $util.recursionLimit)
     throw $Error("max depth exceeded");
    if (message.order != null && $Object.hasOwnProperty.call(message, "order"))
     $root.cierzo.v1.Order.encode(message.order, writer.uint32(10).fork(), _depth + 1).ldelim();
    if (message.trade != null && $Object.hasOwnProperty.call(message, "trade") && (typeof message.trade === "object" ? message.trade.low || message.trade.high : message.trade !== 0))
     writer.uint32(16).uint64(message.trade);
    if (message.phase != null && $Object.hasOwnProperty.call(message, "phase") && message.phase !== 0)
     writer.uint32(24).int32(message.phase);
    if (message.price != null && $Object.hasOwnProperty.call(message, "price") && (typeof message.price === "object" ? message.price.low || message.price.high : message.price !== 0))
     writer.uint32(32).sint64(message.price);
    if (message.quantity != null && $Object.hasOwnProperty.call(message, "quantity") && (typeof message.quantity === "object" ? message.quantity.low || message.quantity.high : message.quantity !== 0))
     writer.uint32(40).sint64(message.quantity);
    if (message.fill != null && $Object.hasOwnProperty.call(message, "fill") && (typeof message.fill === "object" ? message.fill.low || message.fill.high : message.fill !== 0))
     writer.uint32(48).uint64(message.fill);
    if (message.reason != null && $Object.hasOwnProperty.call(message, "reason") && message.reason !== "")
     writer.uint32(58).string(message.reason);
    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
     for (let i = 0; i < message.$unknowns.length; ++i)
      writer.raw(message.$unknowns[i]);
    return writer;
   };

   FillCancelled.decode = function (reader, length, _end, _depth, _target) {
    if (!(reader instanceof $Reader))
     reader = $Reader.create(reader);
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $Reader.recursionLimit)
     throw $Error("max depth exceeded");
    let end, message, value;
    if (length === $undefined)
     end = reader.len;
    else {
     end = reader.pos + length;
     if (end > reader.len)
      throw $RangeError("index out of range");
     length = reader.len;
     reader.len = end;
    }
    message = _target || new $root.cierzo.v1.FillCancelled();
    while (reader.pos < end) {
     let start = reader.pos;
     let tag = reader.tag();
     if (tag === _end) {
      _end = $undefined;
      break;
     }
     let wireType = tag & 7;
     switch (tag >>>= 3) {
     case 1: {
       if (wireType !== 2)
        break;
       message.order = $root.cierzo.v1.Order.decode(reader, reader.size(), $undefined, _depth + 1, message.order);
       continue;
      }
     case 2: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.uint64())) === "object" ? value.low || value.high : value !== 0)
        message.trade = value;
       else
        delete message.trade;
       continue;
      }
     case 3: {
       if (wireType !== 0)
        break;
       if (value = reader.int32())
        message.phase = value;
       else
        delete message.phase;
       continue;
      }
     case 4: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.sint64())) === "object" ? value.low || value.high : value !== 0)
        message.price = value;
       else
        delete message.price;
       continue;
      }
     case 5: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.sint64())) === "object" ? value.low || value.high : value !== 0)
        message.quantity = value;
       else
        delete message.quantity;
       continue;
      }
     case 6: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.uint64())) === "object" ? value.low || value.high : value !== 0)
        message.fill = value;
       else
        delete message.fill;
       continue;
      }
     case 7: {
       if (wireType !== 2)
        break;
       if ((value = reader.stringVerify()).length)
        message.reason = value;
       else
        delete message.reason;
       continue;
      }
     }
     reader.skipType(wireType, _depth, tag);
     if (!reader.discardUnknown) {
      $util.makeProp(message, "$unknowns", false);
      (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
     }
    }
    if (length !== $undefined) {
     if (reader.pos !== end)
      throw $RangeError("index out of range");
     reader.len = length;
    }
    if (_end !== $undefined)
     throw $Error("missing end group");
    return message;
   };

   return FillCancelled;
  })();

  v1.OtcRegistration = (function() {

   const OtcRegistration = function (properties) {
    if (properties)
     for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
      if (properties[keys[i]] != null && keys[i] !== "__proto__")
       this[keys[i]] = properties[keys[i]];
   };

   OtcRegistration.prototype.id = "";
   OtcRegistration.prototype.status = "";
   OtcRegistration.prototype.step = "";
   OtcRegistration.prototype.awaiting = "";
   OtcRegistration.prototype.product = "";
   OtcRegistration.prototype.buyer = "";
   OtcRegistration.prototype.seller = "";
   OtcRegistration.prototype.price = 0;
   OtcRegistration.prototype.quantity = 0;
   OtcRegistration.prototype.reference = "";
   OtcRegistration.prototype.broker = "";
   OtcRegistration.prototype.trade = 0;

   OtcRegistration.encode = function (message, writer, _depth) {
    if (!writer)
     writer = $Writer.create();
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $util.recursionLimit)
     throw $Error("max depth exceeded");
    if (message.id != null && $Object.hasOwnProperty.call(message, "id") && message.id !== "")
     writer.uint32(10).string(message.id);
    if (message.status != null && $Object.hasOwnProperty.call(message, "status") && message.status !== "")
     writer.uint32(18).string(message.status);
    if (message.step != null && $Object.hasOwnProperty.call(message, "step") && message.step !== "")
     writer.uint32(26).string(message.step);
    if (message.awaiting != null && $Object.hasOwnProperty.call(message, "awaiting") && message.awaiting !== "")
     writer.uint32(34).string(message.awaiting);
    if (message.product != null && $Object.hasOwnProperty.call(message, "product") && message.product !== "")
     writer.uint32(42).string(message.product);
    if (message.buyer != null && $Object.hasOwnProperty.call(message, "buyer") && message.buyer !== "")
     writer.uint32(50).string(message.buyer);
    if (message.seller != null && $Object.hasOwnProperty.call(message, "seller") && message.seller !== "")
     writer.uint32(58).string(message.seller);
    if (message.price != null && $Object.hasOwnProperty.call(message, "price") && (typeof message.price === "object" ? message.price.low || message.price.high : message.price !== 0))
     writer.uint32(64).sint64(message.price);
    if (message.quantity != null && $Object.hasOwnProperty.call(message, "quantity") && (typeof message.quantity === "object" ? message.quantity.low || message.quantity.high : message.quantity !== 0))
     writer.uint32(72).sint64(message.quantity);
    if (message.reference != null && $Object.hasOwnProperty.call(message, "reference") && message.reference !== "")
     writer.uint32(82).string(message.reference);
    if (message.broker != null && $Object.hasOwnProperty.call(message, "broker") && message.broker !== "")
     writer.uint32(90).string(message.broker);
    if (message.trade != null && $Object.hasOwnProperty.call(message, "trade") && (typeof message.trade === "object" ? message.trade.low || message.trade.high : message.trade !== 0))
     writer.uint32(96).uint64(message.trade);
    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
     for (let i = 0; i < message.$unknowns.length; ++i)
      writer.raw(message.$unknowns[i]);
    return writer;
   };

   OtcRegistration.decode = function (reader, length, _end, _depth, _target) {
    if (!(reader instanceof $Reader))
     reader = $Reader.create(reader);
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $Reader.recursionLimit)
     throw $Error("max depth exceeded");
    let end, message, value;
    if (length === $undefined)
     end = reader.len;
    else {
     end = reader.pos + length;
     if (end > reader.len)
      throw $RangeError("index out of range");
     length = reader.len;
     reader.len = end;
    }
    message = _target || new $root.cierzo.v1.OtcRegistration();
    while (reader.pos < end) {
     let start = reader.pos;
     let tag = reader.tag();
     if (tag === _end) {
      _end = $undefined;
      break;
     }
     let wireType = tag & 7;
     switch (tag >>>= 3) {
     case 1: {
       if (wireType !== 2)
        break;
       if ((value = reader.stringVerify()).length)
        message.id = value;
       else
        delete message.id;
       continue;
      }
     case 2: {
       if (wireType !== 2)
        break;
       if ((value = reader.stringVerify()).length)
        message.status = value;
       else
        delete message.status;
       continue;
      }
     case 3: {
       if (wireType !== 2)
        break;
       if ((value = reader.stringVerify()).length)
        message.step = value;
       else
        delete message.step;
       continue;
      }
     case 4: {
       if (wireType !== 2)
        break;
       if ((value = reader.stringVerify()).length)
        message.awaiting = value;
       else
        delete message.awaiting;
       continue;
      }
     case 5: {
       if (wireType !== 2)
        break;
       if ((value = reader.stringVerify()).length)
        message.product = value;
       else
        delete message.product;
       continue;
      }
     case 6: {
       if (wireType !== 2)
        break;
       if ((value = reader.stringVerify()).length)
        message.buyer = value;
       else
        delete message.buyer;
       continue;
      }
     case 7: {
       if (wireType !== 2)
        break;
       if ((value = reader.stringVerify()).length)
        message.seller = value;
       else
        delete message.seller;
       continue;
      }
     case 8: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.sint64())) === "object" ? value.low || value.high : value !== 0)
        message.price = value;
       else
        delete message.price;
       continue;
      }
     case 9: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.sint64())) === "object" ? value.low || value.high : value !== 0)
        message.quantity = value;
       else
        delete message.quantity;
       continue;
      }
     case 10: {
       if (wireType !== 2)
        break;
       if ((value = reader.stringVerify()).length)
        message.reference = value;
       else
        delete message.reference;
       continue;
      }
     case 11: {
       if (wireType !== 2)
        break;
       if ((value = reader.stringVerify()).length)
        message.broker = value;
       else
        delete message.broker;
       continue;
      }
     case 12: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.uint64())) === "object" ? value.low || value.high : value !== 0)
        message.trade = value;
       else
        delete message.trade;
       continue;
      }
     }
     reader.skipType(wireType, _depth, tag);
     if (!reader.discardUnknown) {
      $util.makeProp(message, "$unknowns", false);
      (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
     }
    }
    if (length !== $undefined) {
     if (reader.pos !== end)
      throw $RangeError("index out of range");
     reader.len = length;
    }
    if (_end !== $undefined)
     throw $Error("missing end group");
    return message;
   };

   return OtcRegistration;
  })();

  v1.Restated = (function() {

   const Restated = function (properties) {
    if (properties)
     for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
      if (properties[keys[i]] != null && keys[i] !== "__proto__")
       this[keys[i]] = properties[keys[i]];
   };

   Restated.prototype.order = null;
   Restated.prototype.repriced = false;

   Restated.encode = function (message, writer, _depth) {
    if (!writer)
     writer = $Writer.create();
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $util.recursionLimit)
     throw $Error("max depth exceeded");
    if (message.order != null && $Object.hasOwnProperty.call(message, "order"))
     $root.cierzo.v1.Order.encode(message.order, writer.uint32(10).fork(), _depth + 1).ldelim();
    if (message.repriced != null && $Object.hasOwnProperty.call(message, "repriced") && message.repriced !== false)
     writer.uint32(16).bool(message.repriced);
    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
     for (let i = 0; i < message.$unknowns.length; ++i)
      writer.raw(message.$unknowns[i]);
    return writer;
   };

   Restated.decode = function (reader, length, _end, _depth, _target) {
    if (!(reader instanceof $Reader))
     reader = $Reader.create(reader);
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $Reader.recursionLimit)
     throw $Error("max depth exceeded");
    let end, message, value;
    if (length === $undefined)
     end = reader.len;
    else {
     end = reader.pos + length;
     if (end > reader.len)
      throw $RangeError("index out of range");
     length = reader.len;
     reader.len = end;
    }
    message = _target || new $root.cierzo.v1.Restated();
    while (reader.pos < end) {
     let start = reader.pos;
     let tag = reader.tag();
     if (tag === _end) {
      _end = $undefined;
      break;
     }
     let wireType = tag & 7;
     switch (tag >>>= 3) {
     case 1: {
       if (wireType !== 2)
        break;
       message.order = $root.cierzo.v1.Order.decode(reader, reader.size(), $undefined, _depth + 1, message.order);
       continue;
      }
     case 2: {
       if (wireType !== 0)
        break;
       if (value = reader.bool())
        message.repriced = value;
       else
        delete message.repriced;
       continue;
      }
     }
     reader.skipType(wireType, _depth, tag);
     if (!reader.discardUnknown) {
      $util.makeProp(message, "$unknowns", false);
      (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
     }
    }
    if (length !== $undefined) {
     if (reader.pos !== end)
      throw $RangeError("index out of range");
     reader.len = length;
    }
    if (_end !== $undefined)
     throw $Error("missing end group");
    return message;
   };

   return Restated;
  })();

  v1.Removed = (function() {

   const Removed = function (properties) {
    if (properties)
     for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
      if (properties[keys[i]] != null && keys[i] !== "__proto__")
       this[keys[i]] = properties[keys[i]];
   };

   Removed.prototype.order = null;
   Removed.prototype.reason = "";
   Removed.prototype.requestId = "";

   Removed.encode = function (message, writer, _depth) {
    if (!writer)
     writer = $Writer.create();
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $util.recursionLimit)
     throw $Error("max depth exceeded");
    if (message.order != null && $Object.hasOwnProperty.call(message, "order"))
     $root.cierzo.v1.Order.encode(message.order, writer.uint32(10).fork(), _depth + 1).ldelim();
    if (message.reason != null && $Object.hasOwnProperty.call(message, "reason") && message.reason !== "")
     writer.uint32(18).string(message.reason);
    if (message.requestId != null && $Object.hasOwnProperty.call(message, "requestId") && message.requestId !== "")
     writer.uint32(26).string(message.requestId);
    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
     for (let i = 0; i < message.$unknowns.length; ++i)
      writer.raw(message.$unknowns[i]);
    return writer;
   };

   Removed.decode = function (reader, length, _end, _depth, _target) {
    if (!(reader instanceof $Reader))
     reader = $Reader.create(reader);
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $Reader.recursionLimit)
     throw $Error("max depth exceeded");
    let end, message, value;
    if (length === $undefined)
     end = reader.len;
    else {
     end = reader.pos + length;
     if (end > reader.len)
      throw $RangeError("index out of range");
     length = reader.len;
     reader.len = end;
    }
    message = _target || new $root.cierzo.v1.Removed();
    while (reader.pos < end) {
     let start = reader.pos;
     let tag = reader.tag();
     if (tag === _end) {
      _end = $undefined;
      break;
     }
     let wireType = tag & 7;
     switch (tag >>>= 3) {
     case 1: {
       if (wireType !== 2)
        break;
       message.order = $root.cierzo.v1.Order.decode(reader, reader.size(), $undefined, _depth + 1, message.order);
       continue;
      }
     case 2: {
       if (wireType !== 2)
        break;
       if ((value = reader.stringVerify()).length)
        message.reason = value;
       else
        delete message.reason;
       continue;
      }
     case 3: {
       if (wireType !== 2)
        break;
       if ((value = reader.stringVerify()).length)
        message.requestId = value;
       else
        delete message.requestId;
       continue;
      }
     }
     reader.skipType(wireType, _depth, tag);
     if (!reader.discardUnknown) {
      $util.makeProp(message, "$unknowns", false);
      (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
     }
    }
    if (length !== $undefined) {
     if (reader.pos !== end)
      throw $RangeError("index out of range");
     reader.len = length;
    }
    if (_end !== $undefined)
     throw $Error("missing end group");
    return message;
   };

   return Removed;
  })();

  v1.Rejected = (function() {

   const Rejected = function (properties) {
    if (properties)
     for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
      if (properties[keys[i]] != null && keys[i] !== "__proto__")
       this[keys[i]] = properties[keys[i]];
   };

   Rejected.prototype.refusal = null;
   Rejected.prototype.id = "";
   Rejected.prototype.replaces = "";
   Rejected.prototype.cancel = false;
   Rejected.prototype.requestId = "";
   Rejected.prototype.product = "";
   Rejected.prototype.standing = null;
   Rejected.prototype.login = "";

   Rejected.encode = function (message, writer, _depth) {
    if (!writer)
     writer = $Writer.create();
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $util.recursionLimit)
     throw $Error("max depth exceeded");
    if (message.refusal != null && $Object.hasOwnProperty.call(message, "refusal"))
     $root.cierzo.v1.Refusal.encode(message.refusal, writer.uint32(10).fork(), _depth + 1).ldelim();
    if (message.id != null && $Object.hasOwnProperty.call(message, "id") && message.id !== "")
     writer.uint32(18).string(message.id);
    if (message.replaces != null && $Object.hasOwnProperty.call(message, "replaces") && message.replaces !== "")
     writer.uint32(26).string(message.replaces);
    if (message.cancel != null && $Object.hasOwnProperty.call(message, "cancel") && message.cancel !== false)
     writer.uint32(32).bool(message.cancel);
    if (message.requestId != null && $Object.hasOwnProperty.call(message, "requestId") && message.requestId !== "")
     writer.uint32(42).string(message.requestId);
    if (message.product != null && $Object.hasOwnProperty.call(message, "product") && message.product !== "")
     writer.uint32(50).string(message.product);
    if (message.standing != null && $Object.hasOwnProperty.call(message, "standing"))
     $root.cierzo.v1.Standing.encode(message.standing, writer.uint32(58).fork(), _depth + 1).ldelim();
    if (message.login != null && $Object.hasOwnProperty.call(message, "login") && message.login !== "")
     writer.uint32(66).string(message.login);
    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
     for (let i = 0; i < message.$unknowns.length; ++i)
      writer.raw(message.$unknowns[i]);
    return writer;
   };

   Rejected.decode = function (reader, length, _end, _depth, _target) {
    if (!(reader instanceof $Reader))
     reader = $Reader.create(reader);
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $Reader.recursionLimit)
     throw $Error("max depth exceeded");
    let end, message, value;
    if (length === $undefined)
     end = reader.len;
    else {
     end = reader.pos + length;
     if (end > reader.len)
      throw $RangeError("index out of range");
     length = reader.len;
     reader.len = end;
    }
    message = _target || new $root.cierzo.v1.Rejected();
    while (reader.pos < end) {
     let start = reader.pos;
     let tag = reader.tag();
     if (tag === _end) {
      _end = $undefined;
      break;
     }
     let wireType = tag & 7;
     switch (tag >>>= 3) {
     case 1: {
       if (wireType !== 2)
        break;
       message.refusal = $root.cierzo.v1.Refusal.decode(reader, reader.size(), $undefined, _depth + 1, message.refusal);
       continue;
      }
     case 2: {
       if (wireType !== 2)
        break;
       if ((value = reader.stringVerify()).length)
        message.id = value;
       else
        delete message.id;
       continue;
      }
     case 3: {
       if (wireType !== 2)
        break;
       if ((value = reader.stringVerify()).length)
        message.replaces = value;
       else
        delete message.replaces;
       continue;
      }
     case 4: {
       if (wireType !== 0)
        break;
       if (value = reader.bool())
        message.cancel = value;
       else
        delete message.cancel;
       continue;
      }
     case 5: {
       if (wireType !== 2)
        break;
       if ((value = reader.stringVerify()).length)
        message.requestId = value;
       else
        delete message.requestId;
       continue;
      }
     case 6: {
       if (wireType !== 2)
        break;
       if ((value = reader.stringVerify()).length)
        message.product = value;
       else
        delete message.product;
       continue;
      }
     case 7: {
       if (wireType !== 2)
        break;
       message.standing = $root.cierzo.v1.Standing.decode(reader, reader.size(), $undefined, _depth + 1, message.standing);
       continue;
      }
     case 8: {
       if (wireType !== 2)
        break;
       if ((value = reader.stringVerify()).length)
        message.login = value;
       else
        delete message.login;
       continue;
      }
     }
     reader.skipType(wireType, _depth, tag);
     if (!reader.discardUnknown) {
      $util.makeProp(message, "$unknowns", false);
      (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
     }
    }
    if (length !== $undefined) {
     if (reader.pos !== end)
      throw $RangeError("index out of range");
     reader.len = length;
    }
    if (_end !== $undefined)
     throw $Error("missing end group");
    return message;
   };

   return Rejected;
  })();

  v1.OrderState = (function() {
   const valuesById = $Object.create(null), values = $Object.create(valuesById);
   values[valuesById[0] = "ORDER_STATE_UNSPECIFIED"] = 0;
   values[valuesById[1] = "ORDER_STATE_OPEN"] = 1;
   values[valuesById[2] = "ORDER_STATE_FILLED"] = 2;
   values[valuesById[3] = "ORDER_STATE_REPLACED"] = 3;
   values[valuesById[4] = "ORDER_STATE_CANCELLED"] = 4;
   values[valuesById[5] = "ORDER_STATE_EXPIRED"] = 5;
   return values;
  })();

  v1.Standing = (function() {

   const Standing = function (properties) {
    if (properties)
     for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
      if (properties[keys[i]] != null && keys[i] !== "__proto__")
       this[keys[i]] = properties[keys[i]];
   };

   Standing.prototype.number = 0;
   Standing.prototype.state = 0;
   Standing.prototype.filled = 0;
   Standing.prototype.filledValue = 0;

   Standing.encode = function (message, writer, _depth) {
    if (!writer)
     writer = $Writer.create();
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $util.recursionLimit)
     throw $Error("max depth exceeded");
    if (message.number != null && $Object.hasOwnProperty.call(message, "number") && (typeof message.number === "object" ? message.number.low || message.number.high : message.number !== 0))
     writer.uint32(8).uint64(message.number);
    if (message.state != null && $Object.hasOwnProperty.call(message, "state") && message.state !== 0)
     writer.uint32(16).int32(message.state);
    if (message.filled != null && $Object.hasOwnProperty.call(message, "filled") && (typeof message.filled === "object" ? message.filled.low || message.filled.high : message.filled !== 0))
     writer.uint32(24).sint64(message.filled);
    if (message.filledValue != null && $Object.hasOwnProperty.call(message, "filledValue") && (typeof message.filledValue === "object" ? message.filledValue.low || message.filledValue.high : message.filledValue !== 0))
     writer.uint32(32).sint64(message.filledValue);
    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
     for (let i = 0; i < message.$unknowns.length; ++i)
      writer.raw(message.$unknowns[i]);
    return writer;
   };

   Standing.decode = function (reader, length, _end, _depth, _target) {
    if (!(reader instanceof $Reader))
     reader = $Reader.create(reader);
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $Reader.recursionLimit)
     throw $Error("max depth exceeded");
    let end, message, value;
    if (length === $undefined)
     end = reader.len;
    else {
     end = reader.pos + length;
     if (end > reader.len)
      throw $RangeError("index out of range");
     length = reader.len;
     reader.len = end;
    }
    message = _target || new $root.cierzo.v1.Standing();
    while (reader.pos < end) {
     let start = reader.pos;
     let tag = reader.tag();
     if (tag === _end) {
      _end = $undefined;
      break;
     }
     let wireType = tag & 7;
     switch (tag >>>= 3) {
     case 1: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.uint64())) === "object" ? value.low || value.high : value !== 0)
        message.number = value;
       else
        delete message.number;
       continue;
      }
     case 2: {
       if (wireType !== 0)
        break;
       if (value = reader.int32())
        message.state = value;
       else
        delete message.state;
       continue;
      }
     case 3: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.sint64())) === "object" ? value.low || value.high : value !== 0)
        message.filled = value;
       else
        delete message.filled;
       continue;
      }
     case 4: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.sint64())) === "object" ? value.low || value.high : value !== 0)
        message.filledValue = value;
       else
        delete message.filledValue;
       continue;
      }
     }
     reader.skipType(wireType, _depth, tag);
     if (!reader.discardUnknown) {
      $util.makeProp(message, "$unknowns", false);
      (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
     }
    }
    if (length !== $undefined) {
     if (reader.pos !== end)
      throw $RangeError("index out of range");
     reader.len = length;
    }
    if (_end !== $undefined)
     throw $Error("missing end group");
    return message;
   };

   return Standing;
  })();

  v1.RequestKind = (function() {
   const valuesById = $Object.create(null), values = $Object.create(valuesById);
   values[valuesById[0] = "REQUEST_KIND_UNSPECIFIED"] = 0;
   values[valuesById[1] = "REQUEST_KIND_MASS_QUOTE"] = 1;
   values[valuesById[2] = "REQUEST_KIND_QUOTE_CANCEL"] = 2;
   values[valuesById[3] = "REQUEST_KIND_MASS_CANCEL"] = 3;
   values[valuesById[4] = "REQUEST_KIND_KILL_SWITCH"] = 4;
   values[valuesById[5] = "REQUEST_KIND_KILL_SWITCH_RELEASE"] = 5;
   values[valuesById[6] = "REQUEST_KIND_PROTECTION"] = 6;
   return values;
  })();

  v1.Answered = (function() {

   const Answered = function (properties) {
    this.refusedQuotes = [];
    if (properties)
     for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
      if (properties[keys[i]] != null && keys[i] !== "__proto__")
       this[keys[i]] = properties[keys[i]];
   };

   Answered.prototype.requestId = "";
   Answered.prototype.kind = 0;
   Answered.prototype.refusal = null;
   Answered.prototype.cancelled = 0;
   Answered.prototype.left = 0;
   Answered.prototype.refusedQuotes = $util.emptyArray;
   Answered.prototype.login = "";

   Answered.encode = function (message, writer, _depth) {
    if (!writer)
     writer = $Writer.create();
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $util.recursionLimit)
     throw $Error("max depth exceeded");
    if (message.requestId != null && $Object.hasOwnProperty.call(message, "requestId") && message.requestId !== "")
     writer.uint32(10).string(message.requestId);
    if (message.kind != null && $Object.hasOwnProperty.call(message, "kind") && message.kind !== 0)
     writer.uint32(16).int32(message.kind);
    if (message.refusal != null && $Object.hasOwnProperty.call(message, "refusal"))
     $root.cierzo.v1.Refusal.encode(message.refusal, writer.uint32(26).fork(), _depth + 1).ldelim();
    if (message.cancelled != null && $Object.hasOwnProperty.call(message, "cancelled") && message.cancelled !== 0)
     writer.uint32(32).uint32(message.cancelled);
    if (message.left != null && $Object.hasOwnProperty.call(message, "left") && message.left !== 0)
     writer.uint32(40).uint32(message.left);
    if (message.refusedQuotes != null && message.refusedQuotes.length)
     for (let i = 0; i < message.refusedQuotes.length; ++i)
      $root.cierzo.v1.RefusedQuote.encode(message.refusedQuotes[i], writer.uint32(50).fork(), _depth + 1).ldelim();
    if (message.login != null && $Object.hasOwnProperty.call(message, "login") && message.login !== "")
     writer.uint32(58).string(message.login);
    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
     for (let i = 0; i < message.$unknowns.length; ++i)
      writer.raw(message.$unknowns[i]);
    return writer;
   };

   Answered.decode = function (reader, length, _end, _depth, _target) {
    if (!(reader instanceof $Reader))
     reader = $Reader.create(reader);
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $Reader.recursionLimit)
     throw $Error("max depth exceeded");
    let end, message, value;
    if (length === $undefined)
     end = reader.len;
    else {
     end = reader.pos + length;
     if (end > reader.len)
      throw $RangeError("index out of range");
     length = reader.len;
     reader.len = end;
    }
    message = _target || new $root.cierzo.v1.Answered();
    while (reader.pos < end) {
     let start = reader.pos;
     let tag = reader.tag();
     if (tag === _end) {
      _end = $undefined;
      break;
     }
     let wireType = tag & 7;
     switch (tag >>>= 3) {
     case 1: {
       if (wireType !== 2)
        break;
       if ((value = reader.stringVerify()).length)
        message.requestId = value;
       else
        delete message.requestId;
       continue;
      }
     case 2: {
       if (wireType !== 0)
        break;
       if (value = reader.int32())
        message.kind = value;
       else
        delete message.kind;
       continue;
      }
     case 3: {
       if (wireType !== 2)
        break;
       message.refusal = $root.cierzo.v1.Refusal.decode(reader, reader.size(), $undefined, _depth + 1, message.refusal);
       continue;
      }
     case 4: {
       if (wireType !== 0)
        break;
       if (value = reader.uint32())
        message.cancelled = value;
       else
        delete message.cancelled;
       continue;
      }
     case 5: {
       if (wireType !== 0)
        break;
       if (value = reader.uint32())
        message.left = value;
       else
        delete message.left;
       continue;
      }
     case 6: {
       if (wireType !== 2)
        break;
       if (!(message.refusedQuotes && message.refusedQuotes.length))
        message.refusedQuotes = [];
       message.refusedQuotes.push($root.cierzo.v1.RefusedQuote.decode(reader, reader.size(), $undefined, _depth + 1));
       continue;
      }
     case 7: {
       if (wireType !== 2)
        break;
       if ((value = reader.stringVerify()).length)
        message.login = value;
       else
        delete message.login;
       continue;
      }
     }
     reader.skipType(wireType, _depth, tag);
     if (!reader.discardUnknown) {
      $util.makeProp(message, "$unknowns", false);
      (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
     }
    }
    if (length !== $undefined) {
     if (reader.pos !== end)
      throw $RangeError("index out of range");
     reader.len = length;
    }
    if (_end !== $undefined)
     throw $Error("missing end group");
    return message;
   };

   return Answered;
  })();

  v1.RefusedQuote = (function() {

   const RefusedQuote = function (properties) {
    if (properties)
     for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
      if (properties[keys[i]] != null && keys[i] !== "__proto__")
       this[keys[i]] = properties[keys[i]];
   };

   RefusedQuote.prototype.entryId = "";
   RefusedQuote.prototype.product = "";
   RefusedQuote.prototype.side = 0;
   RefusedQuote.prototype.refusal = null;

   RefusedQuote.encode = function (message, writer, _depth) {
    if (!writer)
     writer = $Writer.create();
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $util.recursionLimit)
     throw $Error("max depth exceeded");
    if (message.entryId != null && $Object.hasOwnProperty.call(message, "entryId") && message.entryId !== "")
     writer.uint32(10).string(message.entryId);
    if (message.product != null && $Object.hasOwnProperty.call(message, "product") && message.product !== "")
     writer.uint32(18).string(message.product);
    if (message.side != null && $Object.hasOwnProperty.call(message, "side") && message.side !== 0)
     writer.uint32(24).int32(message.side);
    if (message.refusal != null && $Object.hasOwnProperty.call(message, "refusal"))
     $root.cierzo.v1.Refusal.encode(message.refusal, writer.uint32(34).fork(), _depth + 1).ldelim();
    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
     for (let i = 0; i < message.$unknowns.length; ++i)
      writer.raw(message.$unknowns[i]);
    return writer;
   };

   RefusedQuote.decode = function (reader, length, _end, _depth, _target) {
    if (!(reader instanceof $Reader))
     reader = $Reader.create(reader);
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $Reader.recursionLimit)
     throw $Error("max depth exceeded");
    let end, message, value;
    if (length === $undefined)
     end = reader.len;
    else {
     end = reader.pos + length;
     if (end > reader.len)
      throw $RangeError("index out of range");
     length = reader.len;
     reader.len = end;
    }
    message = _target || new $root.cierzo.v1.RefusedQuote();
    while (reader.pos < end) {
     let start = reader.pos;
     let tag = reader.tag();
     if (tag === _end) {
      _end = $undefined;
      break;
     }
     let wireType = tag & 7;
     switch (tag >>>= 3) {
     case 1: {
       if (wireType !== 2)
        break;
       if ((value = reader.stringVerify()).length)
        message.entryId = value;
       else
        delete message.entryId;
       continue;
      }
     case 2: {
       if (wireType !== 2)
        break;
       if ((value = reader.stringVerify()).length)
        message.product = value;
       else
        delete message.product;
       continue;
      }
     case 3: {
       if (wireType !== 0)
        break;
       if (value = reader.int32())
        message.side = value;
       else
        delete message.side;
       continue;
      }
     case 4: {
       if (wireType !== 2)
        break;
       message.refusal = $root.cierzo.v1.Refusal.decode(reader, reader.size(), $undefined, _depth + 1, message.refusal);
       continue;
      }
     }
     reader.skipType(wireType, _depth, tag);
     if (!reader.discardUnknown) {
      $util.makeProp(message, "$unknowns", false);
      (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
     }
    }
    if (length !== $undefined) {
     if (reader.pos !== end)
      throw $RangeError("index out of range");
     reader.len = length;
    }
    if (_end !== $undefined)
     throw $Error("missing end group");
    return message;
   };

   return RefusedQuote;
  })();

  v1.Tripped = (function() {

   const Tripped = function (properties) {
    if (properties)
     for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
      if (properties[keys[i]] != null && keys[i] !== "__proto__")
       this[keys[i]] = properties[keys[i]];
   };

   Tripped.prototype.quantity = 0;

   Tripped.encode = function (message, writer, _depth) {
    if (!writer)
     writer = $Writer.create();
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $util.recursionLimit)
     throw $Error("max depth exceeded");
    if (message.quantity != null && $Object.hasOwnProperty.call(message, "quantity") && (typeof message.quantity === "object" ? message.quantity.low || message.quantity.high : message.quantity !== 0))
     writer.uint32(8).sint64(message.quantity);
    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
     for (let i = 0; i < message.$unknowns.length; ++i)
      writer.raw(message.$unknowns[i]);
    return writer;
   };

   Tripped.decode = function (reader, length, _end, _depth, _target) {
    if (!(reader instanceof $Reader))
     reader = $Reader.create(reader);
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $Reader.recursionLimit)
     throw $Error("max depth exceeded");
    let end, message, value;
    if (length === $undefined)
     end = reader.len;
    else {
     end = reader.pos + length;
     if (end > reader.len)
      throw $RangeError("index out of range");
     length = reader.len;
     reader.len = end;
    }
    message = _target || new $root.cierzo.v1.Tripped();
    while (reader.pos < end) {
     let start = reader.pos;
     let tag = reader.tag();
     if (tag === _end) {
      _end = $undefined;
      break;
     }
     let wireType = tag & 7;
     switch (tag >>>= 3) {
     case 1: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.sint64())) === "object" ? value.low || value.high : value !== 0)
        message.quantity = value;
       else
        delete message.quantity;
       continue;
      }
     }
     reader.skipType(wireType, _depth, tag);
     if (!reader.discardUnknown) {
      $util.makeProp(message, "$unknowns", false);
      (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
     }
    }
    if (length !== $undefined) {
     if (reader.pos !== end)
      throw $RangeError("index out of range");
     reader.len = length;
    }
    if (_end !== $undefined)
     throw $Error("missing end group");
    return message;
   };

   return Tripped;
  })();

  v1.OperatorMessage = (function() {

   const OperatorMessage = function (properties) {
    if (properties)
     for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
      if (properties[keys[i]] != null && keys[i] !== "__proto__")
       this[keys[i]] = properties[keys[i]];
   };

   OperatorMessage.prototype.text = "";
   OperatorMessage.prototype.toAll = false;

   OperatorMessage.encode = function (message, writer, _depth) {
    if (!writer)
     writer = $Writer.create();
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $util.recursionLimit)
     throw $Error("max depth exceeded");
    if (message.text != null && $Object.hasOwnProperty.call(message, "text") && message.text !== "")
     writer.uint32(10).string(message.text);
    if (message.toAll != null && $Object.hasOwnProperty.call(message, "toAll") && message.toAll !== false)
     writer.uint32(16).bool(message.toAll);
    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
     for (let i = 0; i < message.$unknowns.length; ++i)
      writer.raw(message.$unknowns[i]);
    return writer;
   };

   OperatorMessage.decode = function (reader, length, _end, _depth, _target) {
    if (!(reader instanceof $Reader))
     reader = $Reader.create(reader);
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $Reader.recursionLimit)
     throw $Error("max depth exceeded");
    let end, message, value;
    if (length === $undefined)
     end = reader.len;
    else {
     end = reader.pos + length;
     if (end > reader.len)
      throw $RangeError("index out of range");
     length = reader.len;
     reader.len = end;
    }
    message = _target || new $root.cierzo.v1.OperatorMessage();
    while (reader.pos < end) {
     let start = reader.pos;
     let tag = reader.tag();
     if (tag === _end) {
      _end = $undefined;
      break;
     }
     let wireType = tag & 7;
     switch (tag >>>= 3) {
     case 1: {
       if (wireType !== 2)
        break;
       if ((value = reader.stringVerify()).length)
        message.text = value;
       else
        delete message.text;
       continue;
      }
     case 2: {
       if (wireType !== 0)
        break;
       if (value = reader.bool())
        message.toAll = value;
       else
        delete message.toAll;
       continue;
      }
     }
     reader.skipType(wireType, _depth, tag);
     if (!reader.discardUnknown) {
      $util.makeProp(message, "$unknowns", false);
      (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
     }
    }
    if (length !== $undefined) {
     if (reader.pos !== end)
      throw $RangeError("index out of range");
     reader.len = length;
    }
    if (_end !== $undefined)
     throw $Error("missing end group");
    return message;
   };

   return OperatorMessage;
  })();

  v1.GetOrderStatus = (function() {

   const GetOrderStatus = function (properties) {
    if (properties)
     for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
      if (properties[keys[i]] != null && keys[i] !== "__proto__")
       this[keys[i]] = properties[keys[i]];
   };

   GetOrderStatus.prototype.id = "";

   GetOrderStatus.encode = function (message, writer, _depth) {
    if (!writer)
     writer = $Writer.create();
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $util.recursionLimit)
     throw $Error("max depth exceeded");
    if (message.id != null && $Object.hasOwnProperty.call(message, "id") && message.id !== "")
     writer.uint32(10).string(message.id);
    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
     for (let i = 0; i < message.$unknowns.length; ++i)
      writer.raw(message.$unknowns[i]);
    return writer;
   };

   GetOrderStatus.decode = function (reader, length, _end, _depth, _target) {
    if (!(reader instanceof $Reader))
     reader = $Reader.create(reader);
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $Reader.recursionLimit)
     throw $Error("max depth exceeded");
    let end, message, value;
    if (length === $undefined)
     end = reader.len;
    else {
     end = reader.pos + length;
     if (end > reader.len)
      throw $RangeError("index out of range");
     length = reader.len;
     reader.len = end;
    }
    message = _target || new $root.cierzo.v1.GetOrderStatus();
    while (reader.pos < end) {
     let start = reader.pos;
     let tag = reader.tag();
     if (tag === _end) {
      _end = $undefined;
      break;
     }
     let wireType = tag & 7;
     switch (tag >>>= 3) {
     case 1: {
       if (wireType !== 2)
        break;
       if ((value = reader.stringVerify()).length)
        message.id = value;
       else
        delete message.id;
       continue;
      }
     }
     reader.skipType(wireType, _depth, tag);
     if (!reader.discardUnknown) {
      $util.makeProp(message, "$unknowns", false);
      (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
     }
    }
    if (length !== $undefined) {
     if (reader.pos !== end)
      throw $RangeError("index out of range");
     reader.len = length;
    }
    if (_end !== $undefined)
     throw $Error("missing end group");
    return message;
   };

   return GetOrderStatus;
  })();

  v1.OrderStatus = (function() {

   const OrderStatus = function (properties) {
    if (properties)
     for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
      if (properties[keys[i]] != null && keys[i] !== "__proto__")
       this[keys[i]] = properties[keys[i]];
   };

   OrderStatus.prototype.agent = "";
   OrderStatus.prototype.sequence = 0;
   OrderStatus.prototype.id = "";
   OrderStatus.prototype.standing = null;
   OrderStatus.prototype.order = null;

   OrderStatus.encode = function (message, writer, _depth) {
    if (!writer)
     writer = $Writer.create();
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $util.recursionLimit)
     throw $Error("max depth exceeded");
    if (message.agent != null && $Object.hasOwnProperty.call(message, "agent") && message.agent !== "")
     writer.uint32(10).string(message.agent);
    if (message.sequence != null && $Object.hasOwnProperty.call(message, "sequence") && (typeof message.sequence === "object" ? message.sequence.low || message.sequence.high : message.sequence !== 0))
     writer.uint32(16).uint64(message.sequence);
    if (message.id != null && $Object.hasOwnProperty.call(message, "id") && message.id !== "")
     writer.uint32(26).string(message.id);
    if (message.standing != null && $Object.hasOwnProperty.call(message, "standing"))
     $root.cierzo.v1.Standing.encode(message.standing, writer.uint32(34).fork(), _depth + 1).ldelim();
    if (message.order != null && $Object.hasOwnProperty.call(message, "order"))
     $root.cierzo.v1.Order.encode(message.order, writer.uint32(42).fork(), _depth + 1).ldelim();
    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
     for (let i = 0; i < message.$unknowns.length; ++i)
      writer.raw(message.$unknowns[i]);
    return writer;
   };

   OrderStatus.decode = function (reader, length, _end, _depth, _target) {
    if (!(reader instanceof $Reader))
     reader = $Reader.create(reader);
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $Reader.recursionLimit)
     throw $Error("max depth exceeded");
    let end, message, value;
    if (length === $undefined)
     end = reader.len;
    else {
     end = reader.pos + length;
     if (end > reader.len)
      throw $RangeError("index out of range");
     length = reader.len;
     reader.len = end;
    }
    message = _target || new $root.cierzo.v1.OrderStatus();
    while (reader.pos < end) {
     let start = reader.pos;
     let tag = reader.tag();
     if (tag === _end) {
      _end = $undefined;
      break;
     }
     let wireType = tag & 7;
     switch (tag >>>= 3) {
     case 1: {
       if (wireType !== 2)
        break;
       if ((value = reader.stringVerify()).length)
        message.agent = value;
       else
        delete message.agent;
       continue;
      }
     case 2: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.uint64())) === "object" ? value.low || value.high : value !== 0)
        message.sequence = value;
       else
        delete message.sequence;
       continue;
      }
     case 3: {
       if (wireType !== 2)
        break;
       if ((value = reader.stringVerify()).length)
        message.id = value;
       else
        delete message.id;
       continue;
      }
     case 4: {
       if (wireType !== 2)
        break;
       message.standing = $root.cierzo.v1.Standing.decode(reader, reader.size(), $undefined, _depth + 1, message.standing);
       continue;
      }
     case 5: {
       if (wireType !== 2)
        break;
       message.order = $root.cierzo.v1.Order.decode(reader, reader.size(), $undefined, _depth + 1, message.order);
       continue;
      }
     }
     reader.skipType(wireType, _depth, tag);
     if (!reader.discardUnknown) {
      $util.makeProp(message, "$unknowns", false);
      (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
     }
    }
    if (length !== $undefined) {
     if (reader.pos !== end)
      throw $RangeError("index out of range");
     reader.len = length;
    }
    if (_end !== $undefined)
     throw $Error("missing end group");
    return message;
   };

   return OrderStatus;
  })();

  v1.GetOpenOrders = (function() {

   const GetOpenOrders = function (properties) {
    this.products = [];
    if (properties)
     for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
      if (properties[keys[i]] != null && keys[i] !== "__proto__")
       this[keys[i]] = properties[keys[i]];
   };

   GetOpenOrders.prototype.products = $util.emptyArray;

   GetOpenOrders.encode = function (message, writer, _depth) {
    if (!writer)
     writer = $Writer.create();
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $util.recursionLimit)
     throw $Error("max depth exceeded");
    if (message.products != null && message.products.length)
     for (let i = 0; i < message.products.length; ++i)
      writer.uint32(10).string(message.products[i]);
    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
     for (let i = 0; i < message.$unknowns.length; ++i)
      writer.raw(message.$unknowns[i]);
    return writer;
   };

   GetOpenOrders.decode = function (reader, length, _end, _depth, _target) {
    if (!(reader instanceof $Reader))
     reader = $Reader.create(reader);
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $Reader.recursionLimit)
     throw $Error("max depth exceeded");
    let end, message;
    if (length === $undefined)
     end = reader.len;
    else {
     end = reader.pos + length;
     if (end > reader.len)
      throw $RangeError("index out of range");
     length = reader.len;
     reader.len = end;
    }
    message = _target || new $root.cierzo.v1.GetOpenOrders();
    while (reader.pos < end) {
     let start = reader.pos;
     let tag = reader.tag();
     if (tag === _end) {
      _end = $undefined;
      break;
     }
     let wireType = tag & 7;
     switch (tag >>>= 3) {
     case 1: {
       if (wireType !== 2)
        break;
       if (!(message.products && message.products.length))
        message.products = [];
       message.products.push(reader.stringVerify());
       continue;
      }
     }
     reader.skipType(wireType, _depth, tag);
     if (!reader.discardUnknown) {
      $util.makeProp(message, "$unknowns", false);
      (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
     }
    }
    if (length !== $undefined) {
     if (reader.pos !== end)
      throw $RangeError("index out of range");
     reader.len = length;
    }
    if (_end !== $undefined)
     throw $Error("missing end group");
    return message;
   };

   return GetOpenOrders;
  })();

  v1.OpenOrders = (function() {

   const OpenOrders = function (properties) {
    this.orders = [];
    if (properties)
     for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
      if (properties[keys[i]] != null && keys[i] !== "__proto__")
       this[keys[i]] = properties[keys[i]];
   };

   OpenOrders.prototype.agent = "";
   OpenOrders.prototype.sequence = 0;
   OpenOrders.prototype.orders = $util.emptyArray;
   OpenOrders.prototype.killSwitch = false;

   OpenOrders.encode = function (message, writer, _depth) {
    if (!writer)
     writer = $Writer.create();
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $util.recursionLimit)
     throw $Error("max depth exceeded");
    if (message.agent != null && $Object.hasOwnProperty.call(message, "agent") && message.agent !== "")
     writer.uint32(10).string(message.agent);
    if (message.sequence != null && $Object.hasOwnProperty.call(message, "sequence") && (typeof message.sequence === "object" ? message.sequence.low || message.sequence.high : message.sequence !== 0))
     writer.uint32(16).uint64(message.sequence);
    if (message.orders != null && message.orders.length)
     for (let i = 0; i < message.orders.length; ++i)
      $root.cierzo.v1.Order.encode(message.orders[i], writer.uint32(26).fork(), _depth + 1).ldelim();
    if (message.killSwitch != null && $Object.hasOwnProperty.call(message, "killSwitch") && message.killSwitch !== false)
     writer.uint32(32).bool(message.killSwitch);
    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
     for (let i = 0; i < message.$unknowns.length; ++i)
      writer.raw(message.$unknowns[i]);
    return writer;
   };

   OpenOrders.decode = function (reader, length, _end, _depth, _target) {
    if (!(reader instanceof $Reader))
     reader = $Reader.create(reader);
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $Reader.recursionLimit)
     throw $Error("max depth exceeded");
    let end, message, value;
    if (length === $undefined)
     end = reader.len;
    else {
     end = reader.pos + length;
     if (end > reader.len)
      throw $RangeError("index out of range");
     length = reader.len;
     reader.len = end;
    }
    message = _target || new $root.cierzo.v1.OpenOrders();
    while (reader.pos < end) {
     let start = reader.pos;
     let tag = reader.tag();
     if (tag === _end) {
      _end = $undefined;
      break;
     }
     let wireType = tag & 7;
     switch (tag >>>= 3) {
     case 1: {
       if (wireType !== 2)
        break;
       if ((value = reader.stringVerify()).length)
        message.agent = value;
       else
        delete message.agent;
       continue;
      }
     case 2: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.uint64())) === "object" ? value.low || value.high : value !== 0)
        message.sequence = value;
       else
        delete message.sequence;
       continue;
      }
     case 3: {
       if (wireType !== 2)
        break;
       if (!(message.orders && message.orders.length))
        message.orders = [];
       message.orders.push($root.cierzo.v1.Order.decode(reader, reader.size(), $undefined, _depth + 1));
       continue;
      }
     case 4: {
       if (wireType !== 0)
        break;
       if (value = reader.bool())
        message.killSwitch = value;
       else
        delete message.killSwitch;
       continue;
      }
     }
     reader.skipType(wireType, _depth, tag);
     if (!reader.discardUnknown) {
      $util.makeProp(message, "$unknowns", false);
      (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
     }
    }
    if (length !== $undefined) {
     if (reader.pos !== end)
      throw $RangeError("index out of range");
     reader.len = length;
    }
    if (_end !== $undefined)
     throw $Error("missing end group");
    return message;
   };

   return OpenOrders;
  })();

  v1.GetTrades = (function() {

   const GetTrades = function (properties) {
    if (properties)
     for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
      if (properties[keys[i]] != null && keys[i] !== "__proto__")
       this[keys[i]] = properties[keys[i]];
   };

   GetTrades.prototype.cursor = 0;
   GetTrades.prototype.since = 0;
   GetTrades.prototype.limit = 0;

   GetTrades.encode = function (message, writer, _depth) {
    if (!writer)
     writer = $Writer.create();
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $util.recursionLimit)
     throw $Error("max depth exceeded");
    if (message.cursor != null && $Object.hasOwnProperty.call(message, "cursor") && (typeof message.cursor === "object" ? message.cursor.low || message.cursor.high : message.cursor !== 0))
     writer.uint32(8).uint64(message.cursor);
    if (message.since != null && $Object.hasOwnProperty.call(message, "since") && (typeof message.since === "object" ? message.since.low || message.since.high : message.since !== 0))
     writer.uint32(16).uint64(message.since);
    if (message.limit != null && $Object.hasOwnProperty.call(message, "limit") && message.limit !== 0)
     writer.uint32(24).uint32(message.limit);
    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
     for (let i = 0; i < message.$unknowns.length; ++i)
      writer.raw(message.$unknowns[i]);
    return writer;
   };

   GetTrades.decode = function (reader, length, _end, _depth, _target) {
    if (!(reader instanceof $Reader))
     reader = $Reader.create(reader);
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $Reader.recursionLimit)
     throw $Error("max depth exceeded");
    let end, message, value;
    if (length === $undefined)
     end = reader.len;
    else {
     end = reader.pos + length;
     if (end > reader.len)
      throw $RangeError("index out of range");
     length = reader.len;
     reader.len = end;
    }
    message = _target || new $root.cierzo.v1.GetTrades();
    while (reader.pos < end) {
     let start = reader.pos;
     let tag = reader.tag();
     if (tag === _end) {
      _end = $undefined;
      break;
     }
     let wireType = tag & 7;
     switch (tag >>>= 3) {
     case 1: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.uint64())) === "object" ? value.low || value.high : value !== 0)
        message.cursor = value;
       else
        delete message.cursor;
       continue;
      }
     case 2: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.uint64())) === "object" ? value.low || value.high : value !== 0)
        message.since = value;
       else
        delete message.since;
       continue;
      }
     case 3: {
       if (wireType !== 0)
        break;
       if (value = reader.uint32())
        message.limit = value;
       else
        delete message.limit;
       continue;
      }
     }
     reader.skipType(wireType, _depth, tag);
     if (!reader.discardUnknown) {
      $util.makeProp(message, "$unknowns", false);
      (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
     }
    }
    if (length !== $undefined) {
     if (reader.pos !== end)
      throw $RangeError("index out of range");
     reader.len = length;
    }
    if (_end !== $undefined)
     throw $Error("missing end group");
    return message;
   };

   return GetTrades;
  })();

  v1.Trades = (function() {

   const Trades = function (properties) {
    this.fills = [];
    if (properties)
     for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
      if (properties[keys[i]] != null && keys[i] !== "__proto__")
       this[keys[i]] = properties[keys[i]];
   };

   Trades.prototype.agent = "";
   Trades.prototype.fills = $util.emptyArray;
   Trades.prototype.next = 0;
   Trades.prototype.more = false;

   Trades.encode = function (message, writer, _depth) {
    if (!writer)
     writer = $Writer.create();
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $util.recursionLimit)
     throw $Error("max depth exceeded");
    if (message.agent != null && $Object.hasOwnProperty.call(message, "agent") && message.agent !== "")
     writer.uint32(10).string(message.agent);
    if (message.fills != null && message.fills.length)
     for (let i = 0; i < message.fills.length; ++i)
      $root.cierzo.v1.Event.encode(message.fills[i], writer.uint32(18).fork(), _depth + 1).ldelim();
    if (message.next != null && $Object.hasOwnProperty.call(message, "next") && (typeof message.next === "object" ? message.next.low || message.next.high : message.next !== 0))
     writer.uint32(24).uint64(message.next);
    if (message.more != null && $Object.hasOwnProperty.call(message, "more") && message.more !== false)
     writer.uint32(32).bool(message.more);
    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
     for (let i = 0; i < message.$unknowns.length; ++i)
      writer.raw(message.$unknowns[i]);
    return writer;
   };

   Trades.decode = function (reader, length, _end, _depth, _target) {
    if (!(reader instanceof $Reader))
     reader = $Reader.create(reader);
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $Reader.recursionLimit)
     throw $Error("max depth exceeded");
    let end, message, value;
    if (length === $undefined)
     end = reader.len;
    else {
     end = reader.pos + length;
     if (end > reader.len)
      throw $RangeError("index out of range");
     length = reader.len;
     reader.len = end;
    }
    message = _target || new $root.cierzo.v1.Trades();
    while (reader.pos < end) {
     let start = reader.pos;
     let tag = reader.tag();
     if (tag === _end) {
      _end = $undefined;
      break;
     }
     let wireType = tag & 7;
     switch (tag >>>= 3) {
     case 1: {
       if (wireType !== 2)
        break;
       if ((value = reader.stringVerify()).length)
        message.agent = value;
       else
        delete message.agent;
       continue;
      }
     case 2: {
       if (wireType !== 2)
        break;
       if (!(message.fills && message.fills.length))
        message.fills = [];
       message.fills.push($root.cierzo.v1.Event.decode(reader, reader.size(), $undefined, _depth + 1));
       continue;
      }
     case 3: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.uint64())) === "object" ? value.low || value.high : value !== 0)
        message.next = value;
       else
        delete message.next;
       continue;
      }
     case 4: {
       if (wireType !== 0)
        break;
       if (value = reader.bool())
        message.more = value;
       else
        delete message.more;
       continue;
      }
     }
     reader.skipType(wireType, _depth, tag);
     if (!reader.discardUnknown) {
      $util.makeProp(message, "$unknowns", false);
      (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
     }
    }
    if (length !== $undefined) {
     if (reader.pos !== end)
      throw $RangeError("index out of range");
     reader.len = length;
    }
    if (_end !== $undefined)
     throw $Error("missing end group");
    return message;
   };

   return Trades;
  })();

  v1.GetPositions = (function() {

   const GetPositions = function (properties) {
    if (properties)
     for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
      if (properties[keys[i]] != null && keys[i] !== "__proto__")
       this[keys[i]] = properties[keys[i]];
   };

   GetPositions.encode = function (message, writer, _depth) {
    if (!writer)
     writer = $Writer.create();
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $util.recursionLimit)
     throw $Error("max depth exceeded");
    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
     for (let i = 0; i < message.$unknowns.length; ++i)
      writer.raw(message.$unknowns[i]);
    return writer;
   };

   GetPositions.decode = function (reader, length, _end, _depth, _target) {
    if (!(reader instanceof $Reader))
     reader = $Reader.create(reader);
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $Reader.recursionLimit)
     throw $Error("max depth exceeded");
    let end, message;
    if (length === $undefined)
     end = reader.len;
    else {
     end = reader.pos + length;
     if (end > reader.len)
      throw $RangeError("index out of range");
     length = reader.len;
     reader.len = end;
    }
    message = _target || new $root.cierzo.v1.GetPositions();
    while (reader.pos < end) {
     let start = reader.pos;
     let tag = reader.tag();
     if (tag === _end) {
      _end = $undefined;
      break;
     }
     reader.skipType(tag & 7, _depth, tag);
     if (!reader.discardUnknown) {
      $util.makeProp(message, "$unknowns", false);
      (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
     }
    }
    if (length !== $undefined) {
     if (reader.pos !== end)
      throw $RangeError("index out of range");
     reader.len = length;
    }
    if (_end !== $undefined)
     throw $Error("missing end group");
    return message;
   };

   return GetPositions;
  })();

  v1.Positions = (function() {

   const Positions = function (properties) {
    this.positions = [];
    if (properties)
     for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
      if (properties[keys[i]] != null && keys[i] !== "__proto__")
       this[keys[i]] = properties[keys[i]];
   };

   Positions.prototype.agent = "";
   Positions.prototype.sequence = 0;
   Positions.prototype.positions = $util.emptyArray;

   Positions.encode = function (message, writer, _depth) {
    if (!writer)
     writer = $Writer.create();
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $util.recursionLimit)
     throw $Error("max depth exceeded");
    if (message.agent != null && $Object.hasOwnProperty.call(message, "agent") && message.agent !== "")
     writer.uint32(10).string(message.agent);
    if (message.sequence != null && $Object.hasOwnProperty.call(message, "sequence") && (typeof message.sequence === "object" ? message.sequence.low || message.sequence.high : message.sequence !== 0))
     writer.uint32(16).uint64(message.sequence);
    if (message.positions != null && message.positions.length)
     for (let i = 0; i < message.positions.length; ++i)
      $root.cierzo.v1.Position.encode(message.positions[i], writer.uint32(26).fork(), _depth + 1).ldelim();
    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
     for (let i = 0; i < message.$unknowns.length; ++i)
      writer.raw(message.$unknowns[i]);
    return writer;
   };

   Positions.decode = function (reader, length, _end, _depth, _target) {
    if (!(reader instanceof $Reader))
     reader = $Reader.create(reader);
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $Reader.recursionLimit)
     throw $Error("max depth exceeded");
    let end, message, value;
    if (length === $undefined)
     end = reader.len;
    else {
     end = reader.pos + length;
     if (end > reader.len)
      throw $RangeError("index out of range");
     length = reader.len;
     reader.len = end;
    }
    message = _target || new $root.cierzo.v1.Positions();
    while (reader.pos < end) {
     let start = reader.pos;
     let tag = reader.tag();
     if (tag === _end) {
      _end = $undefined;
      break;
     }
     let wireType = tag & 7;
     switch (tag >>>= 3) {
     case 1: {
       if (wireType !== 2)
        break;
       if ((value = reader.stringVerify()).length)
        message.agent = value;
       else
        delete message.agent;
       continue;
      }
     case 2: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.uint64())) === "object" ? value.low || value.high : value !== 0)
        message.sequence = value;
       else
        delete message.sequence;
       continue;
      }
     case 3: {
       if (wireType !== 2)
        break;
       if (!(message.positions && message.positions.length))
        message.positions = [];
       message.positions.push($root.cierzo.v1.Position.decode(reader, reader.size(), $undefined, _depth + 1));
       continue;
      }
     }
     reader.skipType(wireType, _depth, tag);
     if (!reader.discardUnknown) {
      $util.makeProp(message, "$unknowns", false);
      (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
     }
    }
    if (length !== $undefined) {
     if (reader.pos !== end)
      throw $RangeError("index out of range");
     reader.len = length;
    }
    if (_end !== $undefined)
     throw $Error("missing end group");
    return message;
   };

   return Positions;
  })();

  v1.Position = (function() {

   const Position = function (properties) {
    if (properties)
     for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
      if (properties[keys[i]] != null && keys[i] !== "__proto__")
       this[keys[i]] = properties[keys[i]];
   };

   Position.prototype.product = "";
   Position.prototype.portfolio = "";
   Position.prototype.bought = 0;
   Position.prototype.sold = 0;
   Position.prototype.net = 0;

   Position.encode = function (message, writer, _depth) {
    if (!writer)
     writer = $Writer.create();
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $util.recursionLimit)
     throw $Error("max depth exceeded");
    if (message.product != null && $Object.hasOwnProperty.call(message, "product") && message.product !== "")
     writer.uint32(10).string(message.product);
    if (message.portfolio != null && $Object.hasOwnProperty.call(message, "portfolio") && message.portfolio !== "")
     writer.uint32(18).string(message.portfolio);
    if (message.bought != null && $Object.hasOwnProperty.call(message, "bought") && (typeof message.bought === "object" ? message.bought.low || message.bought.high : message.bought !== 0))
     writer.uint32(24).sint64(message.bought);
    if (message.sold != null && $Object.hasOwnProperty.call(message, "sold") && (typeof message.sold === "object" ? message.sold.low || message.sold.high : message.sold !== 0))
     writer.uint32(32).sint64(message.sold);
    if (message.net != null && $Object.hasOwnProperty.call(message, "net") && (typeof message.net === "object" ? message.net.low || message.net.high : message.net !== 0))
     writer.uint32(40).sint64(message.net);
    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
     for (let i = 0; i < message.$unknowns.length; ++i)
      writer.raw(message.$unknowns[i]);
    return writer;
   };

   Position.decode = function (reader, length, _end, _depth, _target) {
    if (!(reader instanceof $Reader))
     reader = $Reader.create(reader);
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $Reader.recursionLimit)
     throw $Error("max depth exceeded");
    let end, message, value;
    if (length === $undefined)
     end = reader.len;
    else {
     end = reader.pos + length;
     if (end > reader.len)
      throw $RangeError("index out of range");
     length = reader.len;
     reader.len = end;
    }
    message = _target || new $root.cierzo.v1.Position();
    while (reader.pos < end) {
     let start = reader.pos;
     let tag = reader.tag();
     if (tag === _end) {
      _end = $undefined;
      break;
     }
     let wireType = tag & 7;
     switch (tag >>>= 3) {
     case 1: {
       if (wireType !== 2)
        break;
       if ((value = reader.stringVerify()).length)
        message.product = value;
       else
        delete message.product;
       continue;
      }
     case 2: {
       if (wireType !== 2)
        break;
       if ((value = reader.stringVerify()).length)
        message.portfolio = value;
       else
        delete message.portfolio;
       continue;
      }
     case 3: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.sint64())) === "object" ? value.low || value.high : value !== 0)
        message.bought = value;
       else
        delete message.bought;
       continue;
      }
     case 4: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.sint64())) === "object" ? value.low || value.high : value !== 0)
        message.sold = value;
       else
        delete message.sold;
       continue;
      }
     case 5: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.sint64())) === "object" ? value.low || value.high : value !== 0)
        message.net = value;
       else
        delete message.net;
       continue;
      }
     }
     reader.skipType(wireType, _depth, tag);
     if (!reader.discardUnknown) {
      $util.makeProp(message, "$unknowns", false);
      (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
     }
    }
    if (length !== $undefined) {
     if (reader.pos !== end)
      throw $RangeError("index out of range");
     reader.len = length;
    }
    if (_end !== $undefined)
     throw $Error("missing end group");
    return message;
   };

   return Position;
  })();

  v1.GetProducts = (function() {

   const GetProducts = function (properties) {
    if (properties)
     for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
      if (properties[keys[i]] != null && keys[i] !== "__proto__")
       this[keys[i]] = properties[keys[i]];
   };

   GetProducts.prototype.follow = false;

   GetProducts.encode = function (message, writer, _depth) {
    if (!writer)
     writer = $Writer.create();
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $util.recursionLimit)
     throw $Error("max depth exceeded");
    if (message.follow != null && $Object.hasOwnProperty.call(message, "follow") && message.follow !== false)
     writer.uint32(8).bool(message.follow);
    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
     for (let i = 0; i < message.$unknowns.length; ++i)
      writer.raw(message.$unknowns[i]);
    return writer;
   };

   GetProducts.decode = function (reader, length, _end, _depth, _target) {
    if (!(reader instanceof $Reader))
     reader = $Reader.create(reader);
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $Reader.recursionLimit)
     throw $Error("max depth exceeded");
    let end, message, value;
    if (length === $undefined)
     end = reader.len;
    else {
     end = reader.pos + length;
     if (end > reader.len)
      throw $RangeError("index out of range");
     length = reader.len;
     reader.len = end;
    }
    message = _target || new $root.cierzo.v1.GetProducts();
    while (reader.pos < end) {
     let start = reader.pos;
     let tag = reader.tag();
     if (tag === _end) {
      _end = $undefined;
      break;
     }
     let wireType = tag & 7;
     switch (tag >>>= 3) {
     case 1: {
       if (wireType !== 0)
        break;
       if (value = reader.bool())
        message.follow = value;
       else
        delete message.follow;
       continue;
      }
     }
     reader.skipType(wireType, _depth, tag);
     if (!reader.discardUnknown) {
      $util.makeProp(message, "$unknowns", false);
      (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
     }
    }
    if (length !== $undefined) {
     if (reader.pos !== end)
      throw $RangeError("index out of range");
     reader.len = length;
    }
    if (_end !== $undefined)
     throw $Error("missing end group");
    return message;
   };

   return GetProducts;
  })();

  v1.Products = (function() {

   const Products = function (properties) {
    this.products = [];
    this.prices = [];
    this.indices = [];
    if (properties)
     for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
      if (properties[keys[i]] != null && keys[i] !== "__proto__")
       this[keys[i]] = properties[keys[i]];
   };

   Products.prototype.products = $util.emptyArray;
   Products.prototype.prices = $util.emptyArray;
   Products.prototype.indices = $util.emptyArray;

   Products.encode = function (message, writer, _depth) {
    if (!writer)
     writer = $Writer.create();
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $util.recursionLimit)
     throw $Error("max depth exceeded");
    if (message.products != null && message.products.length)
     for (let i = 0; i < message.products.length; ++i)
      $root.cierzo.v1.Product.encode(message.products[i], writer.uint32(10).fork(), _depth + 1).ldelim();
    if (message.prices != null && message.prices.length)
     for (let i = 0; i < message.prices.length; ++i)
      $root.cierzo.v1.SessionPrices.encode(message.prices[i], writer.uint32(18).fork(), _depth + 1).ldelim();
    if (message.indices != null && message.indices.length)
     for (let i = 0; i < message.indices.length; ++i)
      $root.cierzo.v1.PriceIndex.encode(message.indices[i], writer.uint32(26).fork(), _depth + 1).ldelim();
    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
     for (let i = 0; i < message.$unknowns.length; ++i)
      writer.raw(message.$unknowns[i]);
    return writer;
   };

   Products.decode = function (reader, length, _end, _depth, _target) {
    if (!(reader instanceof $Reader))
     reader = $Reader.create(reader);
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $Reader.recursionLimit)
     throw $Error("max depth exceeded");
    let end, message;
    if (length === $undefined)
     end = reader.len;
    else {
     end = reader.pos + length;
     if (end > reader.len)
      throw $RangeError("index out of range");
     length = reader.len;
     reader.len = end;
    }
    message = _target || new $root.cierzo.v1.Products();
    while (reader.pos < end) {
     let start = reader.pos;
     let tag = reader.tag();
     if (tag === _end) {
      _end = $undefined;
      break;
     }
     let wireType = tag & 7;
     switch (tag >>>= 3) {
     case 1: {
       if (wireType !== 2)
        break;
       if (!(message.products && message.products.length))
        message.products = [];
       message.products.push($root.cierzo.v1.Product.decode(reader, reader.size(), $undefined, _depth + 1));
       continue;
      }
     case 2: {
       if (wireType !== 2)
        break;
       if (!(message.prices && message.prices.length))
        message.prices = [];
       message.prices.push($root.cierzo.v1.SessionPrices.decode(reader, reader.size(), $undefined, _depth + 1));
       continue;
      }
     case 3: {
       if (wireType !== 2)
        break;
       if (!(message.indices && message.indices.length))
        message.indices = [];
       message.indices.push($root.cierzo.v1.PriceIndex.decode(reader, reader.size(), $undefined, _depth + 1));
       continue;
      }
     }
     reader.skipType(wireType, _depth, tag);
     if (!reader.discardUnknown) {
      $util.makeProp(message, "$unknowns", false);
      (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
     }
    }
    if (length !== $undefined) {
     if (reader.pos !== end)
      throw $RangeError("index out of range");
     reader.len = length;
    }
    if (_end !== $undefined)
     throw $Error("missing end group");
    return message;
   };

   return Products;
  })();

  v1.Product = (function() {

   const Product = function (properties) {
    if (properties)
     for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
      if (properties[keys[i]] != null && keys[i] !== "__proto__")
       this[keys[i]] = properties[keys[i]];
   };

   Product.prototype.code = "";
   Product.prototype.phase = 0;
   Product.prototype.family = "";
   Product.prototype.segment = "";
   Product.prototype.area = "";
   Product.prototype.firstDelivery = 0;
   Product.prototype.lastDelivery = 0;
   Product.prototype.firstTrading = 0;
   Product.prototype.lastTrading = 0;
   Product.prototype.book = false;
   Product.prototype.lot = 0;
   Product.prototype.tick = 0;
   Product.prototype.minPrice = 0;
   Product.prototype.maxPrice = 0;
   Product.prototype.maxQuantity = 0;
   Product.prototype.lastTradePrice = null;
   Product.prototype.previousLastPrice = null;
   Product.prototype.phaseEnd = 0;

   let $oneOfFields;

   // Virtual OneOf for proto3 optional field
   $Object.defineProperty(Product.prototype, "_lastTradePrice", {
    get: $util.oneOfGetter($oneOfFields = ["lastTradePrice"]),
    set: $util.oneOfSetter($oneOfFields)
   });

   // Virtual OneOf for proto3 optional field
   $Object.defineProperty(Product.prototype, "_previousLastPrice", {
    get: $util.oneOfGetter($oneOfFields = ["previousLastPrice"]),
    set: $util.oneOfSetter($oneOfFields)
   });

   Product.encode = function (message, writer, _depth) {
    if (!writer)
     writer = $Writer.create();
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $util.recursionLimit)
     throw $Error("max depth exceeded");
    if (message.code != null && $Object.hasOwnProperty.call(message, "code") && message.code !== "")
     writer.uint32(10).string(message.code);
    if (message.phase != null && $Object.hasOwnProperty.call(message, "phase") && message.phase !== 0)
     writer.uint32(16).int32(message.phase);
    if (message.family != null && $Object.hasOwnProperty.call(message, "family") && message.family !== "")
     writer.uint32(26).string(message.family);
    if (message.segment != null && $Object.hasOwnProperty.call(message, "segment") && message.segment !== "")
     writer.uint32(34).string(message.segment);
    if (message.area != null && $Object.hasOwnProperty.call(message, "area") && message.area !== "")
     writer.uint32(42).string(message.area);
    if (message.firstDelivery != null && $Object.hasOwnProperty.call(message, "firstDelivery") && message.firstDelivery !== 0)
     writer.uint32(48).uint32(message.firstDelivery);
    if (message.lastDelivery != null && $Object.hasOwnProperty.call(message, "lastDelivery") && message.lastDelivery !== 0)
     writer.uint32(56).uint32(message.lastDelivery);
    if (message.firstTrading != null && $Object.hasOwnProperty.call(message, "firstTrading") && message.firstTrading !== 0)
     writer.uint32(64).uint32(message.firstTrading);
    if (message.lastTrading != null && $Object.hasOwnProperty.call(message, "lastTrading") && message.lastTrading !== 0)
     writer.uint32(72).uint32(message.lastTrading);
    if (message.book != null && $Object.hasOwnProperty.call(message, "book") && message.book !== false)
     writer.uint32(80).bool(message.book);
    if (message.lot != null && $Object.hasOwnProperty.call(message, "lot") && (typeof message.lot === "object" ? message.lot.low || message.lot.high : message.lot !== 0))
     writer.uint32(88).sint64(message.lot);
    if (message.tick != null && $Object.hasOwnProperty.call(message, "tick") && (typeof message.tick === "object" ? message.tick.low || message.tick.high : message.tick !== 0))
     writer.uint32(96).sint64(message.tick);
    if (message.minPrice != null && $Object.hasOwnProperty.call(message, "minPrice") && (typeof message.minPrice === "object" ? message.minPrice.low || message.minPrice.high : message.minPrice !== 0))
     writer.uint32(104).sint64(message.minPrice);
    if (message.maxPrice != null && $Object.hasOwnProperty.call(message, "maxPrice") && (typeof message.maxPrice === "object" ? message.maxPrice.low || message.maxPrice.high : message.maxPrice !== 0))
     writer.uint32(112).sint64(message.maxPrice);
    if (message.maxQuantity != null && $Object.hasOwnProperty.call(message, "maxQuantity") && (typeof message.maxQuantity === "object" ? message.maxQuantity.low || message.maxQuantity.high : message.maxQuantity !== 0))
     writer.uint32(120).sint64(message.maxQuantity);
    if (message.lastTradePrice != null && $Object.hasOwnProperty.call(message, "lastTradePrice"))
     writer.uint32(128).sint64(message.lastTradePrice);
    if (message.previousLastPrice != null && $Object.hasOwnProperty.call(message, "previousLastPrice"))
     writer.uint32(136).sint64(message.previousLastPrice);
    if (message.phaseEnd != null && $Object.hasOwnProperty.call(message, "phaseEnd") && (typeof message.phaseEnd === "object" ? message.phaseEnd.low || message.phaseEnd.high : message.phaseEnd !== 0))
     writer.uint32(144).uint64(message.phaseEnd);
    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
     for (let i = 0; i < message.$unknowns.length; ++i)
      writer.raw(message.$unknowns[i]);
    return writer;
   };

   Product.decode = function (reader, length, _end, _depth, _target) {
    if (!(reader instanceof $Reader))
     reader = $Reader.create(reader);
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $Reader.recursionLimit)
     throw $Error("max depth exceeded");
    let end, message, value;
    if (length === $undefined)
     end = reader.len;
    else {
     end = reader.pos + length;
     if (end > reader.len)
      throw $RangeError("index out of range");
     length = reader.len;
     reader.len = end;
    }
    message = _target || new $root.cierzo.v1.Product();
    while (reader.pos < end) {
     let start = reader.pos;
     let tag = reader.tag();
     if (tag === _end) {
      _end = $undefined;
      break;
     }
     let wireType = tag & 7;
     switch (tag >>>= 3) {
     case 1: {
       if (wireType !== 2)
        break;
       if ((value = reader.stringVerify()).length)
        message.code = value;
       else
        delete message.code;
       continue;
      }
     case 2: {
       if (wireType !== 0)
        break;
       if (value = reader.int32())
        message.phase = value;
       else
        delete message.phase;
       continue;
      }
     case 3: {
       if (wireType !== 2)
        break;
       if ((value = reader.stringVerify()).length)
        message.family = value;
       else
        delete message.family;
       continue;
      }
     case 4: {
       if (wireType !== 2)
        break;
       if ((value = reader.stringVerify()).length)
        message.segment = value;
       else
        delete message.segment;
       continue;
      }
     case 5: {
       if (wireType !== 2)
        break;
       if ((value = reader.stringVerify()).length)
        message.area = value;
       else
        delete message.area;
       continue;
      }
     case 6: {
       if (wireType !== 0)
        break;
       if (value = reader.uint32())
        message.firstDelivery = value;
       else
        delete message.firstDelivery;
       continue;
      }
     case 7: {
       if (wireType !== 0)
        break;
       if (value = reader.uint32())
        message.lastDelivery = value;
       else
        delete message.lastDelivery;
       continue;
      }
     case 8: {
       if (wireType !== 0)
        break;
       if (value = reader.uint32())
        message.firstTrading = value;
       else
        delete message.firstTrading;
       continue;
      }
     case 9: {
       if (wireType !== 0)
        break;
       if (value = reader.uint32())
        message.lastTrading = value;
       else
        delete message.lastTrading;
       continue;
      }
     case 10: {
       if (wireType !== 0)
        break;
       if (value = reader.bool())
        message.book = value;
       else
        delete message.book;
       continue;
      }
     case 11: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.sint64())) === "object" ? value.low || value.high : value !== 0)
        message.lot = value;
       else
        delete message.lot;
       continue;
      }
     case 12: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.sint64())) === "object" ? value.low || value.high : value !== 0)
        message.tick = value;
       else
        delete message.tick;
       continue;
      }
     case 13: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.sint64())) === "object" ? value.low || value.high : value !== 0)
        message.minPrice = value;
       else
        delete message.minPrice;
       continue;
      }
     case 14: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.sint64())) === "object" ? value.low || value.high : value !== 0)
        message.maxPrice = value;
       else
        delete message.maxPrice;
       continue;
      }
     case 15: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.sint64())) === "object" ? value.low || value.high : value !== 0)
        message.maxQuantity = value;
       else
        delete message.maxQuantity;
       continue;
      }
     case 16: {
       if (wireType !== 0)
        break;
       message.lastTradePrice = $number(reader.sint64());
       message._lastTradePrice = "lastTradePrice";
       continue;
      }
     case 17: {
       if (wireType !== 0)
        break;
       message.previousLastPrice = $number(reader.sint64());
       message._previousLastPrice = "previousLastPrice";
       continue;
      }
     case 18: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.uint64())) === "object" ? value.low || value.high : value !== 0)
        message.phaseEnd = value;
       else
        delete message.phaseEnd;
       continue;
      }
     }
     reader.skipType(wireType, _depth, tag);
     if (!reader.discardUnknown) {
      $util.makeProp(message, "$unknowns", false);
      (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
     }
    }
    if (length !== $undefined) {
     if (reader.pos !== end)
      throw $RangeError("index out of range");
     reader.len = length;
    }
    if (_end !== $undefined)
     throw $Error("missing end group");
    return message;
   };

   return Product;
  })();

  v1.PhaseChange = (function() {

   const PhaseChange = function (properties) {
    if (properties)
     for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
      if (properties[keys[i]] != null && keys[i] !== "__proto__")
       this[keys[i]] = properties[keys[i]];
   };

   PhaseChange.prototype.product = "";
   PhaseChange.prototype.phase = 0;
   PhaseChange.prototype.time = 0;
   PhaseChange.prototype.phaseEnd = 0;

   PhaseChange.encode = function (message, writer, _depth) {
    if (!writer)
     writer = $Writer.create();
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $util.recursionLimit)
     throw $Error("max depth exceeded");
    if (message.product != null && $Object.hasOwnProperty.call(message, "product") && message.product !== "")
     writer.uint32(10).string(message.product);
    if (message.phase != null && $Object.hasOwnProperty.call(message, "phase") && message.phase !== 0)
     writer.uint32(16).int32(message.phase);
    if (message.time != null && $Object.hasOwnProperty.call(message, "time") && (typeof message.time === "object" ? message.time.low || message.time.high : message.time !== 0))
     writer.uint32(24).uint64(message.time);
    if (message.phaseEnd != null && $Object.hasOwnProperty.call(message, "phaseEnd") && (typeof message.phaseEnd === "object" ? message.phaseEnd.low || message.phaseEnd.high : message.phaseEnd !== 0))
     writer.uint32(32).uint64(message.phaseEnd);
    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
     for (let i = 0; i < message.$unknowns.length; ++i)
      writer.raw(message.$unknowns[i]);
    return writer;
   };

   PhaseChange.decode = function (reader, length, _end, _depth, _target) {
    if (!(reader instanceof $Reader))
     reader = $Reader.create(reader);
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $Reader.recursionLimit)
     throw $Error("max depth exceeded");
    let end, message, value;
    if (length === $undefined)
     end = reader.len;
    else {
     end = reader.pos + length;
     if (end > reader.len)
      throw $RangeError("index out of range");
     length = reader.len;
     reader.len = end;
    }
    message = _target || new $root.cierzo.v1.PhaseChange();
    while (reader.pos < end) {
     let start = reader.pos;
     let tag = reader.tag();
     if (tag === _end) {
      _end = $undefined;
      break;
     }
     let wireType = tag & 7;
     switch (tag >>>= 3) {
     case 1: {
       if (wireType !== 2)
        break;
       if ((value = reader.stringVerify()).length)
        message.product = value;
       else
        delete message.product;
       continue;
      }
     case 2: {
       if (wireType !== 0)
        break;
       if (value = reader.int32())
        message.phase = value;
       else
        delete message.phase;
       continue;
      }
     case 3: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.uint64())) === "object" ? value.low || value.high : value !== 0)
        message.time = value;
       else
        delete message.time;
       continue;
      }
     case 4: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.uint64())) === "object" ? value.low || value.high : value !== 0)
        message.phaseEnd = value;
       else
        delete message.phaseEnd;
       continue;
      }
     }
     reader.skipType(wireType, _depth, tag);
     if (!reader.discardUnknown) {
      $util.makeProp(message, "$unknowns", false);
      (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
     }
    }
    if (length !== $undefined) {
     if (reader.pos !== end)
      throw $RangeError("index out of range");
     reader.len = length;
    }
    if (_end !== $undefined)
     throw $Error("missing end group");
    return message;
   };

   return PhaseChange;
  })();

  v1.Delisted = (function() {

   const Delisted = function (properties) {
    if (properties)
     for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
      if (properties[keys[i]] != null && keys[i] !== "__proto__")
       this[keys[i]] = properties[keys[i]];
   };

   Delisted.prototype.product = "";

   Delisted.encode = function (message, writer, _depth) {
    if (!writer)
     writer = $Writer.create();
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $util.recursionLimit)
     throw $Error("max depth exceeded");
    if (message.product != null && $Object.hasOwnProperty.call(message, "product") && message.product !== "")
     writer.uint32(10).string(message.product);
    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
     for (let i = 0; i < message.$unknowns.length; ++i)
      writer.raw(message.$unknowns[i]);
    return writer;
   };

   Delisted.decode = function (reader, length, _end, _depth, _target) {
    if (!(reader instanceof $Reader))
     reader = $Reader.create(reader);
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $Reader.recursionLimit)
     throw $Error("max depth exceeded");
    let end, message, value;
    if (length === $undefined)
     end = reader.len;
    else {
     end = reader.pos + length;
     if (end > reader.len)
      throw $RangeError("index out of range");
     length = reader.len;
     reader.len = end;
    }
    message = _target || new $root.cierzo.v1.Delisted();
    while (reader.pos < end) {
     let start = reader.pos;
     let tag = reader.tag();
     if (tag === _end) {
      _end = $undefined;
      break;
     }
     let wireType = tag & 7;
     switch (tag >>>= 3) {
     case 1: {
       if (wireType !== 2)
        break;
       if ((value = reader.stringVerify()).length)
        message.product = value;
       else
        delete message.product;
       continue;
      }
     }
     reader.skipType(wireType, _depth, tag);
     if (!reader.discardUnknown) {
      $util.makeProp(message, "$unknowns", false);
      (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
     }
    }
    if (length !== $undefined) {
     if (reader.pos !== end)
      throw $RangeError("index out of range");
     reader.len = length;
    }
    if (_end !== $undefined)
     throw $Error("missing end group");
    return message;
   };

   return Delisted;
  })();

  v1.SessionPrices = (function() {

   const SessionPrices = function (properties) {
    if (properties)
     for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
      if (properties[keys[i]] != null && keys[i] !== "__proto__")
       this[keys[i]] = properties[keys[i]];
   };

   SessionPrices.prototype.product = "";
   SessionPrices.prototype.day = 0;
   SessionPrices.prototype.revision = 0;
   SessionPrices.prototype.reference = null;
   SessionPrices.prototype.last = null;
   SessionPrices.prototype.lastSource = "";
   SessionPrices.prototype.max = null;
   SessionPrices.prototype.min = null;
   SessionPrices.prototype.volume = 0;
   SessionPrices.prototype.auctionPrice = null;
   SessionPrices.prototype.auctionVolume = 0;
   SessionPrices.prototype.spread = null;

   let $oneOfFields;

   // Virtual OneOf for proto3 optional field
   $Object.defineProperty(SessionPrices.prototype, "_reference", {
    get: $util.oneOfGetter($oneOfFields = ["reference"]),
    set: $util.oneOfSetter($oneOfFields)
   });

   // Virtual OneOf for proto3 optional field
   $Object.defineProperty(SessionPrices.prototype, "_last", {
    get: $util.oneOfGetter($oneOfFields = ["last"]),
    set: $util.oneOfSetter($oneOfFields)
   });

   // Virtual OneOf for proto3 optional field
   $Object.defineProperty(SessionPrices.prototype, "_max", {
    get: $util.oneOfGetter($oneOfFields = ["max"]),
    set: $util.oneOfSetter($oneOfFields)
   });

   // Virtual OneOf for proto3 optional field
   $Object.defineProperty(SessionPrices.prototype, "_min", {
    get: $util.oneOfGetter($oneOfFields = ["min"]),
    set: $util.oneOfSetter($oneOfFields)
   });

   // Virtual OneOf for proto3 optional field
   $Object.defineProperty(SessionPrices.prototype, "_auctionPrice", {
    get: $util.oneOfGetter($oneOfFields = ["auctionPrice"]),
    set: $util.oneOfSetter($oneOfFields)
   });

   // Virtual OneOf for proto3 optional field
   $Object.defineProperty(SessionPrices.prototype, "_spread", {
    get: $util.oneOfGetter($oneOfFields = ["spread"]),
    set: $util.oneOfSetter($oneOfFields)
   });

   SessionPrices.encode = function (message, writer, _depth) {
    if (!writer)
     writer = $Writer.create();
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $util.recursionLimit)
     throw $Error("max depth exceeded");
    if (message.product != null && $Object.hasOwnProperty.call(message, "product") && message.product !== "")
     writer.uint32(10).string(message.product);
    if (message.day != null && $Object.hasOwnProperty.call(message, "day") && message.day !== 0)
     writer.uint32(16).uint32(message.day);
    if (message.revision != null && $Object.hasOwnProperty.call(message, "revision") && message.revision !== 0)
     writer.uint32(24).uint32(message.revision);
    if (message.reference != null && $Object.hasOwnProperty.call(message, "reference"))
     writer.uint32(32).sint64(message.reference);
    if (message.last != null && $Object.hasOwnProperty.call(message, "last"))
     writer.uint32(40).sint64(message.last);
    if (message.lastSource != null && $Object.hasOwnProperty.call(message, "lastSource") && message.lastSource !== "")
     writer.uint32(50).string(message.lastSource);
    if (message.max != null && $Object.hasOwnProperty.call(message, "max"))
     writer.uint32(56).sint64(message.max);
    if (message.min != null && $Object.hasOwnProperty.call(message, "min"))
     writer.uint32(64).sint64(message.min);
    if (message.volume != null && $Object.hasOwnProperty.call(message, "volume") && (typeof message.volume === "object" ? message.volume.low || message.volume.high : message.volume !== 0))
     writer.uint32(72).sint64(message.volume);
    if (message.auctionPrice != null && $Object.hasOwnProperty.call(message, "auctionPrice"))
     writer.uint32(80).sint64(message.auctionPrice);
    if (message.auctionVolume != null && $Object.hasOwnProperty.call(message, "auctionVolume") && (typeof message.auctionVolume === "object" ? message.auctionVolume.low || message.auctionVolume.high : message.auctionVolume !== 0))
     writer.uint32(88).sint64(message.auctionVolume);
    if (message.spread != null && $Object.hasOwnProperty.call(message, "spread"))
     writer.uint32(96).sint64(message.spread);
    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
     for (let i = 0; i < message.$unknowns.length; ++i)
      writer.raw(message.$unknowns[i]);
    return writer;
   };

   SessionPrices.decode = function (reader, length, _end, _depth, _target) {
    if (!(reader instanceof $Reader))
     reader = $Reader.create(reader);
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $Reader.recursionLimit)
     throw $Error("max depth exceeded");
    let end, message, value;
    if (length === $undefined)
     end = reader.len;
    else {
     end = reader.pos + length;
     if (end > reader.len)
      throw $RangeError("index out of range");
     length = reader.len;
     reader.len = end;
    }
    message = _target || new $root.cierzo.v1.SessionPrices();
    while (reader.pos < end) {
     let start = reader.pos;
     let tag = reader.tag();
     if (tag === _end) {
      _end = $undefined;
      break;
     }
     let wireType = tag & 7;
     switch (tag >>>= 3) {
     case 1: {
       if (wireType !== 2)
        break;
       if ((value = reader.stringVerify()).length)
        message.product = value;
       else
        delete message.product;
       continue;
      }
     case 2: {
       if (wireType !== 0)
        break;
       if (value = reader.uint32())
        message.day = value;
       else
        delete message.day;
       continue;
      }
     case 3: {
       if (wireType !== 0)
        break;
       if (value = reader.uint32())
        message.revision = value;
       else
        delete message.revision;
       continue;
      }
     case 4: {
       if (wireType !== 0)
        break;
       message.reference = $number(reader.sint64());
       message._reference = "reference";
       continue;
      }
     case 5: {
       if (wireType !== 0)
        break;
       message.last = $number(reader.sint64());
       message._last = "last";
       continue;
      }
     case 6: {
       if (wireType !== 2)
        break;
       if ((value = reader.stringVerify()).length)
        message.lastSource = value;
       else
        delete message.lastSource;
       continue;
      }
     case 7: {
       if (wireType !== 0)
        break;
       message.max = $number(reader.sint64());
       message._max = "max";
       continue;
      }
     case 8: {
       if (wireType !== 0)
        break;
       message.min = $number(reader.sint64());
       message._min = "min";
       continue;
      }
     case 9: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.sint64())) === "object" ? value.low || value.high : value !== 0)
        message.volume = value;
       else
        delete message.volume;
       continue;
      }
     case 10: {
       if (wireType !== 0)
        break;
       message.auctionPrice = $number(reader.sint64());
       message._auctionPrice = "auctionPrice";
       continue;
      }
     case 11: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.sint64())) === "object" ? value.low || value.high : value !== 0)
        message.auctionVolume = value;
       else
        delete message.auctionVolume;
       continue;
      }
     case 12: {
       if (wireType !== 0)
        break;
       message.spread = $number(reader.sint64());
       message._spread = "spread";
       continue;
      }
     }
     reader.skipType(wireType, _depth, tag);
     if (!reader.discardUnknown) {
      $util.makeProp(message, "$unknowns", false);
      (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
     }
    }
    if (length !== $undefined) {
     if (reader.pos !== end)
      throw $RangeError("index out of range");
     reader.len = length;
    }
    if (_end !== $undefined)
     throw $Error("missing end group");
    return message;
   };

   return SessionPrices;
  })();

  v1.PriceIndex = (function() {

   const PriceIndex = function (properties) {
    if (properties)
     for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
      if (properties[keys[i]] != null && keys[i] !== "__proto__")
       this[keys[i]] = properties[keys[i]];
   };

   PriceIndex.prototype.index = "";
   PriceIndex.prototype.day = 0;
   PriceIndex.prototype.revision = 0;
   PriceIndex.prototype.price = null;
   PriceIndex.prototype.volume = 0;

   let $oneOfFields;

   // Virtual OneOf for proto3 optional field
   $Object.defineProperty(PriceIndex.prototype, "_price", {
    get: $util.oneOfGetter($oneOfFields = ["price"]),
    set: $util.oneOfSetter($oneOfFields)
   });

   PriceIndex.encode = function (message, writer, _depth) {
    if (!writer)
     writer = $Writer.create();
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $util.recursionLimit)
     throw $Error("max depth exceeded");
    if (message.index != null && $Object.hasOwnProperty.call(message, "index") && message.index !== "")
     writer.uint32(10).string(message.index);
    if (message.day != null && $Object.hasOwnProperty.call(message, "day") && message.day !== 0)
     writer.uint32(16).uint32(message.day);
    if (message.revision != null && $Object.hasOwnProperty.call(message, "revision") && message.revision !== 0)
     writer.uint32(24).uint32(message.revision);
    if (message.price != null && $Object.hasOwnProperty.call(message, "price"))
     writer.uint32(32).sint64(message.price);
    if (message.volume != null && $Object.hasOwnProperty.call(message, "volume") && (typeof message.volume === "object" ? message.volume.low || message.volume.high : message.volume !== 0))
     writer.uint32(40).sint64(message.volume);
    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
     for (let i = 0; i < message.$unknowns.length; ++i)
      writer.raw(message.$unknowns[i]);
    return writer;
   };

   PriceIndex.decode = function (reader, length, _end, _depth, _target) {
    if (!(reader instanceof $Reader))
     reader = $Reader.create(reader);
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $Reader.recursionLimit)
     throw $Error("max depth exceeded");
    let end, message, value;
    if (length === $undefined)
     end = reader.len;
    else {
     end = reader.pos + length;
     if (end > reader.len)
      throw $RangeError("index out of range");
     length = reader.len;
     reader.len = end;
    }
    message = _target || new $root.cierzo.v1.PriceIndex();
    while (reader.pos < end) {
     let start = reader.pos;
     let tag = reader.tag();
     if (tag === _end) {
      _end = $undefined;
      break;
     }
     let wireType = tag & 7;
     switch (tag >>>= 3) {
     case 1: {
       if (wireType !== 2)
        break;
       if ((value = reader.stringVerify()).length)
        message.index = value;
       else
        delete message.index;
       continue;
      }
     case 2: {
       if (wireType !== 0)
        break;
       if (value = reader.uint32())
        message.day = value;
       else
        delete message.day;
       continue;
      }
     case 3: {
       if (wireType !== 0)
        break;
       if (value = reader.uint32())
        message.revision = value;
       else
        delete message.revision;
       continue;
      }
     case 4: {
       if (wireType !== 0)
        break;
       message.price = $number(reader.sint64());
       message._price = "price";
       continue;
      }
     case 5: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.sint64())) === "object" ? value.low || value.high : value !== 0)
        message.volume = value;
       else
        delete message.volume;
       continue;
      }
     }
     reader.skipType(wireType, _depth, tag);
     if (!reader.discardUnknown) {
      $util.makeProp(message, "$unknowns", false);
      (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
     }
    }
    if (length !== $undefined) {
     if (reader.pos !== end)
      throw $RangeError("index out of range");
     reader.len = length;
    }
    if (_end !== $undefined)
     throw $Error("missing end group");
    return message;
   };

   return PriceIndex;
  })();

  v1.BookView = (function() {
   const valuesById = $Object.create(null), values = $Object.create(valuesById);
   values[valuesById[0] = "BOOK_VIEW_ORDERS"] = 0;
   values[valuesById[1] = "BOOK_VIEW_LEVELS"] = 1;
   return values;
  })();

  v1.Subscribe = (function() {

   const Subscribe = function (properties) {
    this.products = [];
    if (properties)
     for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
      if (properties[keys[i]] != null && keys[i] !== "__proto__")
       this[keys[i]] = properties[keys[i]];
   };

   Subscribe.prototype.products = $util.emptyArray;
   Subscribe.prototype.view = 0;
   Subscribe.prototype.depth = 0;

   Subscribe.encode = function (message, writer, _depth) {
    if (!writer)
     writer = $Writer.create();
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $util.recursionLimit)
     throw $Error("max depth exceeded");
    if (message.products != null && message.products.length)
     for (let i = 0; i < message.products.length; ++i)
      writer.uint32(10).string(message.products[i]);
    if (message.view != null && $Object.hasOwnProperty.call(message, "view") && message.view !== 0)
     writer.uint32(16).int32(message.view);
    if (message.depth != null && $Object.hasOwnProperty.call(message, "depth") && message.depth !== 0)
     writer.uint32(24).uint32(message.depth);
    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
     for (let i = 0; i < message.$unknowns.length; ++i)
      writer.raw(message.$unknowns[i]);
    return writer;
   };

   Subscribe.decode = function (reader, length, _end, _depth, _target) {
    if (!(reader instanceof $Reader))
     reader = $Reader.create(reader);
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $Reader.recursionLimit)
     throw $Error("max depth exceeded");
    let end, message, value;
    if (length === $undefined)
     end = reader.len;
    else {
     end = reader.pos + length;
     if (end > reader.len)
      throw $RangeError("index out of range");
     length = reader.len;
     reader.len = end;
    }
    message = _target || new $root.cierzo.v1.Subscribe();
    while (reader.pos < end) {
     let start = reader.pos;
     let tag = reader.tag();
     if (tag === _end) {
      _end = $undefined;
      break;
     }
     let wireType = tag & 7;
     switch (tag >>>= 3) {
     case 1: {
       if (wireType !== 2)
        break;
       if (!(message.products && message.products.length))
        message.products = [];
       message.products.push(reader.stringVerify());
       continue;
      }
     case 2: {
       if (wireType !== 0)
        break;
       if (value = reader.int32())
        message.view = value;
       else
        delete message.view;
       continue;
      }
     case 3: {
       if (wireType !== 0)
        break;
       if (value = reader.uint32())
        message.depth = value;
       else
        delete message.depth;
       continue;
      }
     }
     reader.skipType(wireType, _depth, tag);
     if (!reader.discardUnknown) {
      $util.makeProp(message, "$unknowns", false);
      (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
     }
    }
    if (length !== $undefined) {
     if (reader.pos !== end)
      throw $RangeError("index out of range");
     reader.len = length;
    }
    if (_end !== $undefined)
     throw $Error("missing end group");
    return message;
   };

   return Subscribe;
  })();

  v1.Unsubscribe = (function() {

   const Unsubscribe = function (properties) {
    this.products = [];
    if (properties)
     for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
      if (properties[keys[i]] != null && keys[i] !== "__proto__")
       this[keys[i]] = properties[keys[i]];
   };

   Unsubscribe.prototype.products = $util.emptyArray;
   Unsubscribe.prototype.view = 0;

   Unsubscribe.encode = function (message, writer, _depth) {
    if (!writer)
     writer = $Writer.create();
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $util.recursionLimit)
     throw $Error("max depth exceeded");
    if (message.products != null && message.products.length)
     for (let i = 0; i < message.products.length; ++i)
      writer.uint32(10).string(message.products[i]);
    if (message.view != null && $Object.hasOwnProperty.call(message, "view") && message.view !== 0)
     writer.uint32(16).int32(message.view);
    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
     for (let i = 0; i < message.$unknowns.length; ++i)
      writer.raw(message.$unknowns[i]);
    return writer;
   };

   Unsubscribe.decode = function (reader, length, _end, _depth, _target) {
    if (!(reader instanceof $Reader))
     reader = $Reader.create(reader);
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $Reader.recursionLimit)
     throw $Error("max depth exceeded");
    let end, message, value;
    if (length === $undefined)
     end = reader.len;
    else {
     end = reader.pos + length;
     if (end > reader.len)
      throw $RangeError("index out of range");
     length = reader.len;
     reader.len = end;
    }
    message = _target || new $root.cierzo.v1.Unsubscribe();
    while (reader.pos < end) {
     let start = reader.pos;
     let tag = reader.tag();
     if (tag === _end) {
      _end = $undefined;
      break;
     }
     let wireType = tag & 7;
     switch (tag >>>= 3) {
     case 1: {
       if (wireType !== 2)
        break;
       if (!(message.products && message.products.length))
        message.products = [];
       message.products.push(reader.stringVerify());
       continue;
      }
     case 2: {
       if (wireType !== 0)
        break;
       if (value = reader.int32())
        message.view = value;
       else
        delete message.view;
       continue;
      }
     }
     reader.skipType(wireType, _depth, tag);
     if (!reader.discardUnknown) {
      $util.makeProp(message, "$unknowns", false);
      (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
     }
    }
    if (length !== $undefined) {
     if (reader.pos !== end)
      throw $RangeError("index out of range");
     reader.len = length;
    }
    if (_end !== $undefined)
     throw $Error("missing end group");
    return message;
   };

   return Unsubscribe;
  })();

  v1.BookSnapshot = (function() {

   const BookSnapshot = function (properties) {
    this.orders = [];
    this.levels = [];
    if (properties)
     for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
      if (properties[keys[i]] != null && keys[i] !== "__proto__")
       this[keys[i]] = properties[keys[i]];
   };

   BookSnapshot.prototype.product = "";
   BookSnapshot.prototype.view = 0;
   BookSnapshot.prototype.sequence = 0;
   BookSnapshot.prototype.time = 0;
   BookSnapshot.prototype.phase = 0;
   BookSnapshot.prototype.orders = $util.emptyArray;
   BookSnapshot.prototype.levels = $util.emptyArray;
   BookSnapshot.prototype.hidden = false;
   BookSnapshot.prototype.hasBids = false;
   BookSnapshot.prototype.hasOffers = false;
   BookSnapshot.prototype.tradedToday = 0;
   BookSnapshot.prototype.indicative = null;

   BookSnapshot.encode = function (message, writer, _depth) {
    if (!writer)
     writer = $Writer.create();
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $util.recursionLimit)
     throw $Error("max depth exceeded");
    if (message.product != null && $Object.hasOwnProperty.call(message, "product") && message.product !== "")
     writer.uint32(10).string(message.product);
    if (message.view != null && $Object.hasOwnProperty.call(message, "view") && message.view !== 0)
     writer.uint32(16).int32(message.view);
    if (message.sequence != null && $Object.hasOwnProperty.call(message, "sequence") && (typeof message.sequence === "object" ? message.sequence.low || message.sequence.high : message.sequence !== 0))
     writer.uint32(24).uint64(message.sequence);
    if (message.time != null && $Object.hasOwnProperty.call(message, "time") && (typeof message.time === "object" ? message.time.low || message.time.high : message.time !== 0))
     writer.uint32(32).uint64(message.time);
    if (message.phase != null && $Object.hasOwnProperty.call(message, "phase") && message.phase !== 0)
     writer.uint32(40).int32(message.phase);
    if (message.orders != null && message.orders.length)
     for (let i = 0; i < message.orders.length; ++i)
      $root.cierzo.v1.BookOrder.encode(message.orders[i], writer.uint32(50).fork(), _depth + 1).ldelim();
    if (message.levels != null && message.levels.length)
     for (let i = 0; i < message.levels.length; ++i)
      $root.cierzo.v1.BookLevel.encode(message.levels[i], writer.uint32(58).fork(), _depth + 1).ldelim();
    if (message.hidden != null && $Object.hasOwnProperty.call(message, "hidden") && message.hidden !== false)
     writer.uint32(64).bool(message.hidden);
    if (message.hasBids != null && $Object.hasOwnProperty.call(message, "hasBids") && message.hasBids !== false)
     writer.uint32(72).bool(message.hasBids);
    if (message.hasOffers != null && $Object.hasOwnProperty.call(message, "hasOffers") && message.hasOffers !== false)
     writer.uint32(80).bool(message.hasOffers);
    if (message.tradedToday != null && $Object.hasOwnProperty.call(message, "tradedToday") && (typeof message.tradedToday === "object" ? message.tradedToday.low || message.tradedToday.high : message.tradedToday !== 0))
     writer.uint32(88).sint64(message.tradedToday);
    if (message.indicative != null && $Object.hasOwnProperty.call(message, "indicative"))
     $root.cierzo.v1.Indicative.encode(message.indicative, writer.uint32(98).fork(), _depth + 1).ldelim();
    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
     for (let i = 0; i < message.$unknowns.length; ++i)
      writer.raw(message.$unknowns[i]);
    return writer;
   };

   BookSnapshot.decode = function (reader, length, _end, _depth, _target) {
    if (!(reader instanceof $Reader))
     reader = $Reader.create(reader);
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $Reader.recursionLimit)
     throw $Error("max depth exceeded");
    let end, message, value;
    if (length === $undefined)
     end = reader.len;
    else {
     end = reader.pos + length;
     if (end > reader.len)
      throw $RangeError("index out of range");
     length = reader.len;
     reader.len = end;
    }
    message = _target || new $root.cierzo.v1.BookSnapshot();
    while (reader.pos < end) {
     let start = reader.pos;
     let tag = reader.tag();
     if (tag === _end) {
      _end = $undefined;
      break;
     }
     let wireType = tag & 7;
     switch (tag >>>= 3) {
     case 1: {
       if (wireType !== 2)
        break;
       if ((value = reader.stringVerify()).length)
        message.product = value;
       else
        delete message.product;
       continue;
      }
     case 2: {
       if (wireType !== 0)
        break;
       if (value = reader.int32())
        message.view = value;
       else
        delete message.view;
       continue;
      }
     case 3: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.uint64())) === "object" ? value.low || value.high : value !== 0)
        message.sequence = value;
       else
        delete message.sequence;
       continue;
      }
     case 4: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.uint64())) === "object" ? value.low || value.high : value !== 0)
        message.time = value;
       else
        delete message.time;
       continue;
      }
     case 5: {
       if (wireType !== 0)
        break;
       if (value = reader.int32())
        message.phase = value;
       else
        delete message.phase;
       continue;
      }
     case 6: {
       if (wireType !== 2)
        break;
       if (!(message.orders && message.orders.length))
        message.orders = [];
       message.orders.push($root.cierzo.v1.BookOrder.decode(reader, reader.size(), $undefined, _depth + 1));
       continue;
      }
     case 7: {
       if (wireType !== 2)
        break;
       if (!(message.levels && message.levels.length))
        message.levels = [];
       message.levels.push($root.cierzo.v1.BookLevel.decode(reader, reader.size(), $undefined, _depth + 1));
       continue;
      }
     case 8: {
       if (wireType !== 0)
        break;
       if (value = reader.bool())
        message.hidden = value;
       else
        delete message.hidden;
       continue;
      }
     case 9: {
       if (wireType !== 0)
        break;
       if (value = reader.bool())
        message.hasBids = value;
       else
        delete message.hasBids;
       continue;
      }
     case 10: {
       if (wireType !== 0)
        break;
       if (value = reader.bool())
        message.hasOffers = value;
       else
        delete message.hasOffers;
       continue;
      }
     case 11: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.sint64())) === "object" ? value.low || value.high : value !== 0)
        message.tradedToday = value;
       else
        delete message.tradedToday;
       continue;
      }
     case 12: {
       if (wireType !== 2)
        break;
       message.indicative = $root.cierzo.v1.Indicative.decode(reader, reader.size(), $undefined, _depth + 1, message.indicative);
       continue;
      }
     }
     reader.skipType(wireType, _depth, tag);
     if (!reader.discardUnknown) {
      $util.makeProp(message, "$unknowns", false);
      (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
     }
    }
    if (length !== $undefined) {
     if (reader.pos !== end)
      throw $RangeError("index out of range");
     reader.len = length;
    }
    if (_end !== $undefined)
     throw $Error("missing end group");
    return message;
   };

   return BookSnapshot;
  })();

  v1.BookUpdate = (function() {

   const BookUpdate = function (properties) {
    this.orders = [];
    this.levels = [];
    this.trades = [];
    this.cancelledTrades = [];
    if (properties)
     for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
      if (properties[keys[i]] != null && keys[i] !== "__proto__")
       this[keys[i]] = properties[keys[i]];
   };

   BookUpdate.prototype.product = "";
   BookUpdate.prototype.view = 0;
   BookUpdate.prototype.sequence = 0;
   BookUpdate.prototype.time = 0;
   BookUpdate.prototype.phase = 0;
   BookUpdate.prototype.orders = $util.emptyArray;
   BookUpdate.prototype.levels = $util.emptyArray;
   BookUpdate.prototype.tradedToday = 0;
   BookUpdate.prototype.trades = $util.emptyArray;
   BookUpdate.prototype.auction = null;
   BookUpdate.prototype.cancelledTrades = $util.emptyArray;
   BookUpdate.prototype.indicative = null;

   BookUpdate.encode = function (message, writer, _depth) {
    if (!writer)
     writer = $Writer.create();
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $util.recursionLimit)
     throw $Error("max depth exceeded");
    if (message.product != null && $Object.hasOwnProperty.call(message, "product") && message.product !== "")
     writer.uint32(10).string(message.product);
    if (message.view != null && $Object.hasOwnProperty.call(message, "view") && message.view !== 0)
     writer.uint32(16).int32(message.view);
    if (message.sequence != null && $Object.hasOwnProperty.call(message, "sequence") && (typeof message.sequence === "object" ? message.sequence.low || message.sequence.high : message.sequence !== 0))
     writer.uint32(24).uint64(message.sequence);
    if (message.time != null && $Object.hasOwnProperty.call(message, "time") && (typeof message.time === "object" ? message.time.low || message.time.high : message.time !== 0))
     writer.uint32(32).uint64(message.time);
    if (message.phase != null && $Object.hasOwnProperty.call(message, "phase") && message.phase !== 0)
     writer.uint32(40).int32(message.phase);
    if (message.orders != null && message.orders.length)
     for (let i = 0; i < message.orders.length; ++i)
      $root.cierzo.v1.BookOrder.encode(message.orders[i], writer.uint32(50).fork(), _depth + 1).ldelim();
    if (message.levels != null && message.levels.length)
     for (let i = 0; i < message.levels.length; ++i)
      $root.cierzo.v1.BookLevel.encode(message.levels[i], writer.uint32(58).fork(), _depth + 1).ldelim();
    if (message.tradedToday != null && $Object.hasOwnProperty.call(message, "tradedToday") && (typeof message.tradedToday === "object" ? message.tradedToday.low || message.tradedToday.high : message.tradedToday !== 0))
     writer.uint32(64).sint64(message.tradedToday);
    if (message.trades != null && message.trades.length)
     for (let i = 0; i < message.trades.length; ++i)
      $root.cierzo.v1.PublicTrade.encode(message.trades[i], writer.uint32(74).fork(), _depth + 1).ldelim();
    if (message.auction != null && $Object.hasOwnProperty.call(message, "auction"))
     $root.cierzo.v1.AuctionResult.encode(message.auction, writer.uint32(82).fork(), _depth + 1).ldelim();
    if (message.indicative != null && $Object.hasOwnProperty.call(message, "indicative"))
     $root.cierzo.v1.Indicative.encode(message.indicative, writer.uint32(90).fork(), _depth + 1).ldelim();
    if (message.cancelledTrades != null && message.cancelledTrades.length)
     for (let i = 0; i < message.cancelledTrades.length; ++i)
      $root.cierzo.v1.PublicTrade.encode(message.cancelledTrades[i], writer.uint32(162).fork(), _depth + 1).ldelim();
    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
     for (let i = 0; i < message.$unknowns.length; ++i)
      writer.raw(message.$unknowns[i]);
    return writer;
   };

   BookUpdate.decode = function (reader, length, _end, _depth, _target) {
    if (!(reader instanceof $Reader))
     reader = $Reader.create(reader);
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $Reader.recursionLimit)
     throw $Error("max depth exceeded");
    let end, message, value;
    if (length === $undefined)
     end = reader.len;
    else {
     end = reader.pos + length;
     if (end > reader.len)
      throw $RangeError("index out of range");
     length = reader.len;
     reader.len = end;
    }
    message = _target || new $root.cierzo.v1.BookUpdate();
    while (reader.pos < end) {
     let start = reader.pos;
     let tag = reader.tag();
     if (tag === _end) {
      _end = $undefined;
      break;
     }
     let wireType = tag & 7;
     switch (tag >>>= 3) {
     case 1: {
       if (wireType !== 2)
        break;
       if ((value = reader.stringVerify()).length)
        message.product = value;
       else
        delete message.product;
       continue;
      }
     case 2: {
       if (wireType !== 0)
        break;
       if (value = reader.int32())
        message.view = value;
       else
        delete message.view;
       continue;
      }
     case 3: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.uint64())) === "object" ? value.low || value.high : value !== 0)
        message.sequence = value;
       else
        delete message.sequence;
       continue;
      }
     case 4: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.uint64())) === "object" ? value.low || value.high : value !== 0)
        message.time = value;
       else
        delete message.time;
       continue;
      }
     case 5: {
       if (wireType !== 0)
        break;
       if (value = reader.int32())
        message.phase = value;
       else
        delete message.phase;
       continue;
      }
     case 6: {
       if (wireType !== 2)
        break;
       if (!(message.orders && message.orders.length))
        message.orders = [];
       message.orders.push($root.cierzo.v1.BookOrder.decode(reader, reader.size(), $undefined, _depth + 1));
       continue;
      }
     case 7: {
       if (wireType !== 2)
        break;
       if (!(message.levels && message.levels.length))
        message.levels = [];
       message.levels.push($root.cierzo.v1.BookLevel.decode(reader, reader.size(), $undefined, _depth + 1));
       continue;
      }
     case 8: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.sint64())) === "object" ? value.low || value.high : value !== 0)
        message.tradedToday = value;
       else
        delete message.tradedToday;
       continue;
      }
     case 9: {
       if (wireType !== 2)
        break;
       if (!(message.trades && message.trades.length))
        message.trades = [];
       message.trades.push($root.cierzo.v1.PublicTrade.decode(reader, reader.size(), $undefined, _depth + 1));
       continue;
      }
     case 10: {
       if (wireType !== 2)
        break;
       message.auction = $root.cierzo.v1.AuctionResult.decode(reader, reader.size(), $undefined, _depth + 1, message.auction);
       continue;
      }
     case 20: {
       if (wireType !== 2)
        break;
       if (!(message.cancelledTrades && message.cancelledTrades.length))
        message.cancelledTrades = [];
       message.cancelledTrades.push($root.cierzo.v1.PublicTrade.decode(reader, reader.size(), $undefined, _depth + 1));
       continue;
      }
     case 11: {
       if (wireType !== 2)
        break;
       message.indicative = $root.cierzo.v1.Indicative.decode(reader, reader.size(), $undefined, _depth + 1, message.indicative);
       continue;
      }
     }
     reader.skipType(wireType, _depth, tag);
     if (!reader.discardUnknown) {
      $util.makeProp(message, "$unknowns", false);
      (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
     }
    }
    if (length !== $undefined) {
     if (reader.pos !== end)
      throw $RangeError("index out of range");
     reader.len = length;
    }
    if (_end !== $undefined)
     throw $Error("missing end group");
    return message;
   };

   return BookUpdate;
  })();

  v1.Indicative = (function() {

   const Indicative = function (properties) {
    if (properties)
     for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
      if (properties[keys[i]] != null && keys[i] !== "__proto__")
       this[keys[i]] = properties[keys[i]];
   };

   Indicative.prototype.price = 0;
   Indicative.prototype.quantity = 0;

   Indicative.encode = function (message, writer, _depth) {
    if (!writer)
     writer = $Writer.create();
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $util.recursionLimit)
     throw $Error("max depth exceeded");
    if (message.price != null && $Object.hasOwnProperty.call(message, "price") && (typeof message.price === "object" ? message.price.low || message.price.high : message.price !== 0))
     writer.uint32(8).sint64(message.price);
    if (message.quantity != null && $Object.hasOwnProperty.call(message, "quantity") && (typeof message.quantity === "object" ? message.quantity.low || message.quantity.high : message.quantity !== 0))
     writer.uint32(16).sint64(message.quantity);
    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
     for (let i = 0; i < message.$unknowns.length; ++i)
      writer.raw(message.$unknowns[i]);
    return writer;
   };

   Indicative.decode = function (reader, length, _end, _depth, _target) {
    if (!(reader instanceof $Reader))
     reader = $Reader.create(reader);
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $Reader.recursionLimit)
     throw $Error("max depth exceeded");
    let end, message, value;
    if (length === $undefined)
     end = reader.len;
    else {
     end = reader.pos + length;
     if (end > reader.len)
      throw $RangeError("index out of range");
     length = reader.len;
     reader.len = end;
    }
    message = _target || new $root.cierzo.v1.Indicative();
    while (reader.pos < end) {
     let start = reader.pos;
     let tag = reader.tag();
     if (tag === _end) {
      _end = $undefined;
      break;
     }
     let wireType = tag & 7;
     switch (tag >>>= 3) {
     case 1: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.sint64())) === "object" ? value.low || value.high : value !== 0)
        message.price = value;
       else
        delete message.price;
       continue;
      }
     case 2: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.sint64())) === "object" ? value.low || value.high : value !== 0)
        message.quantity = value;
       else
        delete message.quantity;
       continue;
      }
     }
     reader.skipType(wireType, _depth, tag);
     if (!reader.discardUnknown) {
      $util.makeProp(message, "$unknowns", false);
      (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
     }
    }
    if (length !== $undefined) {
     if (reader.pos !== end)
      throw $RangeError("index out of range");
     reader.len = length;
    }
    if (_end !== $undefined)
     throw $Error("missing end group");
    return message;
   };

   return Indicative;
  })();

  v1.BookOrder = (function() {

   const BookOrder = function (properties) {
    if (properties)
     for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
      if (properties[keys[i]] != null && keys[i] !== "__proto__")
       this[keys[i]] = properties[keys[i]];
   };

   BookOrder.prototype.publicId = 0;
   BookOrder.prototype.side = 0;
   BookOrder.prototype.price = 0;
   BookOrder.prototype.quantity = 0;
   BookOrder.prototype.aon = false;

   BookOrder.encode = function (message, writer, _depth) {
    if (!writer)
     writer = $Writer.create();
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $util.recursionLimit)
     throw $Error("max depth exceeded");
    if (message.publicId != null && $Object.hasOwnProperty.call(message, "publicId") && (typeof message.publicId === "object" ? message.publicId.low || message.publicId.high : message.publicId !== 0))
     writer.uint32(8).uint64(message.publicId);
    if (message.side != null && $Object.hasOwnProperty.call(message, "side") && message.side !== 0)
     writer.uint32(16).int32(message.side);
    if (message.price != null && $Object.hasOwnProperty.call(message, "price") && (typeof message.price === "object" ? message.price.low || message.price.high : message.price !== 0))
     writer.uint32(24).sint64(message.price);
    if (message.quantity != null && $Object.hasOwnProperty.call(message, "quantity") && (typeof message.quantity === "object" ? message.quantity.low || message.quantity.high : message.quantity !== 0))
     writer.uint32(32).sint64(message.quantity);
    if (message.aon != null && $Object.hasOwnProperty.call(message, "aon") && message.aon !== false)
     writer.uint32(40).bool(message.aon);
    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
     for (let i = 0; i < message.$unknowns.length; ++i)
      writer.raw(message.$unknowns[i]);
    return writer;
   };

   BookOrder.decode = function (reader, length, _end, _depth, _target) {
    if (!(reader instanceof $Reader))
     reader = $Reader.create(reader);
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $Reader.recursionLimit)
     throw $Error("max depth exceeded");
    let end, message, value;
    if (length === $undefined)
     end = reader.len;
    else {
     end = reader.pos + length;
     if (end > reader.len)
      throw $RangeError("index out of range");
     length = reader.len;
     reader.len = end;
    }
    message = _target || new $root.cierzo.v1.BookOrder();
    while (reader.pos < end) {
     let start = reader.pos;
     let tag = reader.tag();
     if (tag === _end) {
      _end = $undefined;
      break;
     }
     let wireType = tag & 7;
     switch (tag >>>= 3) {
     case 1: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.uint64())) === "object" ? value.low || value.high : value !== 0)
        message.publicId = value;
       else
        delete message.publicId;
       continue;
      }
     case 2: {
       if (wireType !== 0)
        break;
       if (value = reader.int32())
        message.side = value;
       else
        delete message.side;
       continue;
      }
     case 3: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.sint64())) === "object" ? value.low || value.high : value !== 0)
        message.price = value;
       else
        delete message.price;
       continue;
      }
     case 4: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.sint64())) === "object" ? value.low || value.high : value !== 0)
        message.quantity = value;
       else
        delete message.quantity;
       continue;
      }
     case 5: {
       if (wireType !== 0)
        break;
       if (value = reader.bool())
        message.aon = value;
       else
        delete message.aon;
       continue;
      }
     }
     reader.skipType(wireType, _depth, tag);
     if (!reader.discardUnknown) {
      $util.makeProp(message, "$unknowns", false);
      (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
     }
    }
    if (length !== $undefined) {
     if (reader.pos !== end)
      throw $RangeError("index out of range");
     reader.len = length;
    }
    if (_end !== $undefined)
     throw $Error("missing end group");
    return message;
   };

   return BookOrder;
  })();

  v1.BookLevel = (function() {

   const BookLevel = function (properties) {
    if (properties)
     for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
      if (properties[keys[i]] != null && keys[i] !== "__proto__")
       this[keys[i]] = properties[keys[i]];
   };

   BookLevel.prototype.side = 0;
   BookLevel.prototype.price = 0;
   BookLevel.prototype.quantity = 0;
   BookLevel.prototype.orders = 0;

   BookLevel.encode = function (message, writer, _depth) {
    if (!writer)
     writer = $Writer.create();
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $util.recursionLimit)
     throw $Error("max depth exceeded");
    if (message.side != null && $Object.hasOwnProperty.call(message, "side") && message.side !== 0)
     writer.uint32(8).int32(message.side);
    if (message.price != null && $Object.hasOwnProperty.call(message, "price") && (typeof message.price === "object" ? message.price.low || message.price.high : message.price !== 0))
     writer.uint32(16).sint64(message.price);
    if (message.quantity != null && $Object.hasOwnProperty.call(message, "quantity") && (typeof message.quantity === "object" ? message.quantity.low || message.quantity.high : message.quantity !== 0))
     writer.uint32(24).sint64(message.quantity);
    if (message.orders != null && $Object.hasOwnProperty.call(message, "orders") && message.orders !== 0)
     writer.uint32(32).uint32(message.orders);
    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
     for (let i = 0; i < message.$unknowns.length; ++i)
      writer.raw(message.$unknowns[i]);
    return writer;
   };

   BookLevel.decode = function (reader, length, _end, _depth, _target) {
    if (!(reader instanceof $Reader))
     reader = $Reader.create(reader);
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $Reader.recursionLimit)
     throw $Error("max depth exceeded");
    let end, message, value;
    if (length === $undefined)
     end = reader.len;
    else {
     end = reader.pos + length;
     if (end > reader.len)
      throw $RangeError("index out of range");
     length = reader.len;
     reader.len = end;
    }
    message = _target || new $root.cierzo.v1.BookLevel();
    while (reader.pos < end) {
     let start = reader.pos;
     let tag = reader.tag();
     if (tag === _end) {
      _end = $undefined;
      break;
     }
     let wireType = tag & 7;
     switch (tag >>>= 3) {
     case 1: {
       if (wireType !== 0)
        break;
       if (value = reader.int32())
        message.side = value;
       else
        delete message.side;
       continue;
      }
     case 2: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.sint64())) === "object" ? value.low || value.high : value !== 0)
        message.price = value;
       else
        delete message.price;
       continue;
      }
     case 3: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.sint64())) === "object" ? value.low || value.high : value !== 0)
        message.quantity = value;
       else
        delete message.quantity;
       continue;
      }
     case 4: {
       if (wireType !== 0)
        break;
       if (value = reader.uint32())
        message.orders = value;
       else
        delete message.orders;
       continue;
      }
     }
     reader.skipType(wireType, _depth, tag);
     if (!reader.discardUnknown) {
      $util.makeProp(message, "$unknowns", false);
      (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
     }
    }
    if (length !== $undefined) {
     if (reader.pos !== end)
      throw $RangeError("index out of range");
     reader.len = length;
    }
    if (_end !== $undefined)
     throw $Error("missing end group");
    return message;
   };

   return BookLevel;
  })();

  v1.PublicTrade = (function() {

   const PublicTrade = function (properties) {
    if (properties)
     for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
      if (properties[keys[i]] != null && keys[i] !== "__proto__")
       this[keys[i]] = properties[keys[i]];
   };

   PublicTrade.prototype.trade = 0;
   PublicTrade.prototype.phase = 0;
   PublicTrade.prototype.price = 0;
   PublicTrade.prototype.quantity = 0;
   PublicTrade.prototype.time = 0;

   PublicTrade.encode = function (message, writer, _depth) {
    if (!writer)
     writer = $Writer.create();
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $util.recursionLimit)
     throw $Error("max depth exceeded");
    if (message.trade != null && $Object.hasOwnProperty.call(message, "trade") && (typeof message.trade === "object" ? message.trade.low || message.trade.high : message.trade !== 0))
     writer.uint32(8).uint64(message.trade);
    if (message.phase != null && $Object.hasOwnProperty.call(message, "phase") && message.phase !== 0)
     writer.uint32(16).int32(message.phase);
    if (message.price != null && $Object.hasOwnProperty.call(message, "price") && (typeof message.price === "object" ? message.price.low || message.price.high : message.price !== 0))
     writer.uint32(24).sint64(message.price);
    if (message.quantity != null && $Object.hasOwnProperty.call(message, "quantity") && (typeof message.quantity === "object" ? message.quantity.low || message.quantity.high : message.quantity !== 0))
     writer.uint32(32).sint64(message.quantity);
    if (message.time != null && $Object.hasOwnProperty.call(message, "time") && (typeof message.time === "object" ? message.time.low || message.time.high : message.time !== 0))
     writer.uint32(40).uint64(message.time);
    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
     for (let i = 0; i < message.$unknowns.length; ++i)
      writer.raw(message.$unknowns[i]);
    return writer;
   };

   PublicTrade.decode = function (reader, length, _end, _depth, _target) {
    if (!(reader instanceof $Reader))
     reader = $Reader.create(reader);
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $Reader.recursionLimit)
     throw $Error("max depth exceeded");
    let end, message, value;
    if (length === $undefined)
     end = reader.len;
    else {
     end = reader.pos + length;
     if (end > reader.len)
      throw $RangeError("index out of range");
     length = reader.len;
     reader.len = end;
    }
    message = _target || new $root.cierzo.v1.PublicTrade();
    while (reader.pos < end) {
     let start = reader.pos;
     let tag = reader.tag();
     if (tag === _end) {
      _end = $undefined;
      break;
     }
     let wireType = tag & 7;
     switch (tag >>>= 3) {
     case 1: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.uint64())) === "object" ? value.low || value.high : value !== 0)
        message.trade = value;
       else
        delete message.trade;
       continue;
      }
     case 2: {
       if (wireType !== 0)
        break;
       if (value = reader.int32())
        message.phase = value;
       else
        delete message.phase;
       continue;
      }
     case 3: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.sint64())) === "object" ? value.low || value.high : value !== 0)
        message.price = value;
       else
        delete message.price;
       continue;
      }
     case 4: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.sint64())) === "object" ? value.low || value.high : value !== 0)
        message.quantity = value;
       else
        delete message.quantity;
       continue;
      }
     case 5: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.uint64())) === "object" ? value.low || value.high : value !== 0)
        message.time = value;
       else
        delete message.time;
       continue;
      }
     }
     reader.skipType(wireType, _depth, tag);
     if (!reader.discardUnknown) {
      $util.makeProp(message, "$unknowns", false);
      (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
     }
    }
    if (length !== $undefined) {
     if (reader.pos !== end)
      throw $RangeError("index out of range");
     reader.len = length;
    }
    if (_end !== $undefined)
     throw $Error("missing end group");
    return message;
   };

   return PublicTrade;
  })();

  v1.AuctionResult = (function() {

   const AuctionResult = function (properties) {
    if (properties)
     for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
      if (properties[keys[i]] != null && keys[i] !== "__proto__")
       this[keys[i]] = properties[keys[i]];
   };

   AuctionResult.prototype.price = 0;
   AuctionResult.prototype.quantity = 0;

   AuctionResult.encode = function (message, writer, _depth) {
    if (!writer)
     writer = $Writer.create();
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $util.recursionLimit)
     throw $Error("max depth exceeded");
    if (message.price != null && $Object.hasOwnProperty.call(message, "price") && (typeof message.price === "object" ? message.price.low || message.price.high : message.price !== 0))
     writer.uint32(8).sint64(message.price);
    if (message.quantity != null && $Object.hasOwnProperty.call(message, "quantity") && (typeof message.quantity === "object" ? message.quantity.low || message.quantity.high : message.quantity !== 0))
     writer.uint32(16).sint64(message.quantity);
    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
     for (let i = 0; i < message.$unknowns.length; ++i)
      writer.raw(message.$unknowns[i]);
    return writer;
   };

   AuctionResult.decode = function (reader, length, _end, _depth, _target) {
    if (!(reader instanceof $Reader))
     reader = $Reader.create(reader);
    if (_depth === $undefined)
     _depth = 0;
    if (_depth > $Reader.recursionLimit)
     throw $Error("max depth exceeded");
    let end, message, value;
    if (length === $undefined)
     end = reader.len;
    else {
     end = reader.pos + length;
     if (end > reader.len)
      throw $RangeError("index out of range");
     length = reader.len;
     reader.len = end;
    }
    message = _target || new $root.cierzo.v1.AuctionResult();
    while (reader.pos < end) {
     let start = reader.pos;
     let tag = reader.tag();
     if (tag === _end) {
      _end = $undefined;
      break;
     }
     let wireType = tag & 7;
     switch (tag >>>= 3) {
     case 1: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.sint64())) === "object" ? value.low || value.high : value !== 0)
        message.price = value;
       else
        delete message.price;
       continue;
      }
     case 2: {
       if (wireType !== 0)
        break;
       if (typeof (value = $number(reader.sint64())) === "object" ? value.low || value.high : value !== 0)
        message.quantity = value;
       else
        delete message.quantity;
       continue;
      }
     }
     reader.skipType(wireType, _depth, tag);
     if (!reader.discardUnknown) {
      $util.makeProp(message, "$unknowns", false);
      (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
     }
    }
    if (length !== $undefined) {
     if (reader.pos !== end)
      throw $RangeError("index out of range");
     reader.len = length;
    }
    if (_end !== $undefined)
     throw $Error("missing end group");
    return message;
   };

   return AuctionResult;
  })();

  return v1;
 })();

 return cierzo;
})();

export {
$root as default
};

const $number = (value) => typeof value === "number" ? value : value.toNumber();
