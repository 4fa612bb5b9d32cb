<!--
Cierzo's FIX 4.4 dictionary. Written by scripts/publish-fix-dictionary.js. Do not edit.

It is cut down from data/FIX44.xml of jspurefix (https://github.com/TimelordUK/jspurefix), which
states the FIX Trading Community's FIX 4.4 in the format of QuickFIX (https://quickfixengine.org).
The licence of jspurefix follows.

MIT License

Copyright (c) 2018 TimelordUK

Permission is hereby granted, free of charge, to any person obtaining a copy
of this software and associated documentation files (the "Software"), to deal
in the Software without restriction, including without limitation the rights
to use, copy, modify, merge, publish, distribute, sublicense, and/or sell
copies of the Software, and to permit persons to whom the Software is
furnished to do so, subject to the following conditions:

The above copyright notice and this permission notice shall be included in all
copies or substantial portions of the Software.

THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,
FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE
AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER
LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING FROM,
OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS IN THE
SOFTWARE.
-->
<fix major="4" type="FIX" servicepack="0" minor="4">
 <header>
  <field name="BeginString" required="Y"/>
  <field name="BodyLength" required="Y"/>
  <field name="MsgType" required="Y"/>
  <field name="SenderCompID" required="Y"/>
  <field name="TargetCompID" required="Y"/>
  <field name="OnBehalfOfCompID" required="N"/>
  <field name="DeliverToCompID" required="N"/>
  <field name="SecureDataLen" required="N"/>
  <field name="SecureData" required="N"/>
  <field name="MsgSeqNum" required="Y"/>
  <field name="SenderSubID" required="N"/>
  <field name="SenderLocationID" required="N"/>
  <field name="TargetSubID" required="N"/>
  <field name="TargetLocationID" required="N"/>
  <field name="OnBehalfOfSubID" required="N"/>
  <field name="OnBehalfOfLocationID" required="N"/>
  <field name="DeliverToSubID" required="N"/>
  <field name="DeliverToLocationID" required="N"/>
  <field name="PossDupFlag" required="N"/>
  <field name="PossResend" required="N"/>
  <field name="SendingTime" required="Y"/>
  <field name="OrigSendingTime" required="N"/>
  <field name="XmlDataLen" required="N"/>
  <field name="XmlData" required="N"/>
  <field name="MessageEncoding" required="N"/>
  <field name="LastMsgSeqNumProcessed" required="N"/>
  <component name="Hop" required="N"/>
 </header>
 <messages>
  <message name="Heartbeat" msgcat="admin" msgtype="0">
   <field name="TestReqID" required="N"/>
  </message>
  <message name="TestRequest" msgcat="admin" msgtype="1">
   <field name="TestReqID" required="Y"/>
  </message>
  <message name="ResendRequest" msgcat="admin" msgtype="2">
   <field name="BeginSeqNo" required="Y"/>
   <field name="EndSeqNo" required="Y"/>
  </message>
  <message name="Reject" msgcat="admin" msgtype="3">
   <field name="RefSeqNum" required="Y"/>
   <field name="RefTagID" required="N"/>
   <field name="RefMsgType" required="N"/>
   <field name="SessionRejectReason" required="N"/>
   <field name="Text" required="N"/>
   <field name="EncodedTextLen" required="N"/>
   <field name="EncodedText" required="N"/>
  </message>
  <message name="SequenceReset" msgcat="admin" msgtype="4">
   <field name="GapFillFlag" required="N"/>
   <field name="NewSeqNo" required="Y"/>
  </message>
  <message name="Logout" msgcat="admin" msgtype="5">
   <field name="Text" required="N"/>
   <field name="EncodedTextLen" required="N"/>
   <field name="EncodedText" required="N"/>
  </message>
  <message name="ExecutionReport" msgcat="app" msgtype="8">
   <field name="OrderID" required="Y"/>
   <field name="SecondaryOrderID" required="N"/>
   <field name="SecondaryClOrdID" required="N"/>
   <field name="SecondaryExecID" required="N"/>
   <field name="ClOrdID" required="N"/>
   <field name="OrigClOrdID" required="N"/>
   <field name="ClOrdLinkID" required="N"/>
   <field name="QuoteRespID" required="N"/>
   <field name="OrdStatusReqID" required="N"/>
   <field name="MassStatusReqID" required="N"/>
   <field name="TotNumReports" required="N"/>
   <field name="LastRptRequested" required="N"/>
   <component name="Parties" required="N"/>
   <field name="TradeOriginationDate" required="N"/>
   <component name="ContraGrp" required="N"/>
   <field name="ListID" required="N"/>
   <field name="CrossID" required="N"/>
   <field name="OrigCrossID" required="N"/>
   <field name="CrossType" required="N"/>
   <field name="ExecID" required="Y"/>
   <field name="ExecRefID" required="N"/>
   <field name="ExecType" required="Y"/>
   <field name="OrdStatus" required="Y"/>
   <field name="WorkingIndicator" required="N"/>
   <field name="OrdRejReason" required="N"/>
   <field name="ExecRestatementReason" required="N"/>
   <field name="Account" required="N"/>
   <field name="AcctIDSource" required="N"/>
   <field name="AccountType" required="N"/>
   <field name="DayBookingInst" required="N"/>
   <field name="BookingUnit" required="N"/>
   <field name="PreallocMethod" required="N"/>
   <field name="SettlType" required="N"/>
   <field name="SettlDate" required="N"/>
   <field name="CashMargin" required="N"/>
   <field name="ClearingFeeIndicator" required="N"/>
   <component name="Instrument" required="Y"/>
   <component name="FinancingDetails" required="N"/>
   <component name="UndInstrmtGrp" required="N"/>
   <field name="Side" required="Y"/>
   <component name="Stipulations" required="N"/>
   <field name="QtyType" required="N"/>
   <component name="OrderQtyData" required="N"/>
   <field name="OrdType" required="N"/>
   <field name="PriceType" required="N"/>
   <field name="Price" required="N"/>
   <field name="StopPx" required="N"/>
   <component name="PegInstructions" required="N"/>
   <component name="DiscretionInstructions" required="N"/>
   <field name="PeggedPrice" required="N"/>
   <field name="DiscretionPrice" required="N"/>
   <field name="TargetStrategy" required="N"/>
   <field name="TargetStrategyParameters" required="N"/>
   <field name="ParticipationRate" required="N"/>
   <field name="TargetStrategyPerformance" required="N"/>
   <field name="Currency" required="N"/>
   <field name="ComplianceID" required="N"/>
   <field name="SolicitedFlag" required="N"/>
   <field name="TimeInForce" required="N"/>
   <field name="EffectiveTime" required="N"/>
   <field name="ExpireDate" required="N"/>
   <field name="ExpireTime" required="N"/>
   <field name="ExecInst" required="N"/>
   <field name="OrderCapacity" required="N"/>
   <field name="OrderRestrictions" required="N"/>
   <field name="CustOrderCapacity" required="N"/>
   <field name="LastQty" required="N"/>
   <field name="UnderlyingLastQty" required="N"/>
   <field name="LastPx" required="N"/>
   <field name="UnderlyingLastPx" required="N"/>
   <field name="LastParPx" required="N"/>
   <field name="LastSpotRate" required="N"/>
   <field name="LastForwardPoints" required="N"/>
   <field name="LastMkt" required="N"/>
   <field name="TradingSessionID" required="N"/>
   <field name="TradingSessionSubID" required="N"/>
   <field name="TimeBracket" required="N"/>
   <field name="LastCapacity" required="N"/>
   <field name="LeavesQty" required="Y"/>
   <field name="CumQty" required="Y"/>
   <field name="AvgPx" required="Y"/>
   <field name="DayOrderQty" required="N"/>
   <field name="DayCumQty" required="N"/>
   <field name="DayAvgPx" required="N"/>
   <field name="GTBookingInst" required="N"/>
   <field name="TradeDate" required="N"/>
   <field name="TransactTime" required="N"/>
   <field name="ReportToExch" required="N"/>
   <component name="CommissionData" required="N"/>
   <component name="SpreadOrBenchmarkCurveData" required="N"/>
   <component name="YieldData" required="N"/>
   <field name="GrossTradeAmt" required="N"/>
   <field name="NumDaysInterest" required="N"/>
   <field name="ExDate" required="N"/>
   <field name="AccruedInterestRate" required="N"/>
   <field name="AccruedInterestAmt" required="N"/>
   <field name="InterestAtMaturity" required="N"/>
   <field name="EndAccruedInterestAmt" required="N"/>
   <field name="StartCash" required="N"/>
   <field name="EndCash" required="N"/>
   <field name="TradedFlatSwitch" required="N"/>
   <field name="BasisFeatureDate" required="N"/>
   <field name="BasisFeaturePrice" required="N"/>
   <field name="Concession" required="N"/>
   <field name="TotalTakedown" required="N"/>
   <field name="NetMoney" required="N"/>
   <field name="SettlCurrAmt" required="N"/>
   <field name="SettlCurrency" required="N"/>
   <field name="SettlCurrFxRate" required="N"/>
   <field name="SettlCurrFxRateCalc" required="N"/>
   <field name="HandlInst" required="N"/>
   <field name="MinQty" required="N"/>
   <field name="MaxFloor" required="N"/>
   <field name="PositionEffect" required="N"/>
   <field name="MaxShow" required="N"/>
   <field name="BookingType" required="N"/>
   <field name="Text" required="N"/>
   <field name="EncodedTextLen" required="N"/>
   <field name="EncodedText" required="N"/>
   <field name="SettlDate2" required="N"/>
   <field name="OrderQty2" required="N"/>
   <field name="LastForwardPoints2" required="N"/>
   <field name="MultiLegReportingType" required="N"/>
   <field name="CancellationRights" required="N"/>
   <field name="MoneyLaunderingStatus" required="N"/>
   <field name="RegistID" required="N"/>
   <field name="Designation" required="N"/>
   <field name="TransBkdTime" required="N"/>
   <field name="ExecValuationPoint" required="N"/>
   <field name="ExecPriceType" required="N"/>
   <field name="ExecPriceAdjustment" required="N"/>
   <field name="PriorityIndicator" required="N"/>
   <field name="PriceImprovement" required="N"/>
   <field name="LastLiquidityInd" required="N"/>
   <component name="ContAmtGrp" required="N"/>
   <component name="InstrmtLegExecGrp" required="N"/>
   <field name="CopyMsgIndicator" required="N"/>
   <component name="MiscFeesGrp" required="N"/>
  </message>
  <message name="OrderCancelReject" msgcat="app" msgtype="9">
   <field name="OrderID" required="Y"/>
   <field name="SecondaryOrderID" required="N"/>
   <field name="SecondaryClOrdID" required="N"/>
   <field name="ClOrdID" required="Y"/>
   <field name="ClOrdLinkID" required="N"/>
   <field name="OrigClOrdID" required="Y"/>
   <field name="OrdStatus" required="Y"/>
   <field name="WorkingIndicator" required="N"/>
   <field name="OrigOrdModTime" required="N"/>
   <field name="ListID" required="N"/>
   <field name="Account" required="N"/>
   <field name="AcctIDSource" required="N"/>
   <field name="AccountType" required="N"/>
   <field name="TradeOriginationDate" required="N"/>
   <field name="TradeDate" required="N"/>
   <field name="TransactTime" required="N"/>
   <field name="CxlRejResponseTo" required="Y"/>
   <field name="CxlRejReason" required="N"/>
   <field name="Text" required="N"/>
   <field name="EncodedTextLen" required="N"/>
   <field name="EncodedText" required="N"/>
  </message>
  <message name="Logon" msgcat="admin" msgtype="A">
   <field name="EncryptMethod" required="Y"/>
   <field name="HeartBtInt" required="Y"/>
   <field name="RawDataLength" required="N"/>
   <field name="RawData" required="N"/>
   <field name="ResetSeqNumFlag" required="N"/>
   <field name="NextExpectedMsgSeqNum" required="N"/>
   <field name="MaxMessageSize" required="N"/>
   <group name="NoMsgTypes" required="N">
    <field name="RefMsgType" required="N"/>
    <field name="MsgDirection" required="N"/>
   </group>
   <field name="TestMessageIndicator" required="N"/>
   <field name="Username" required="N"/>
   <field name="Password" required="N"/>
   <field name="CancelOnDisconnect" required="N"/>
  </message>
  <message name="News" msgcat="app" msgtype="B">
   <field name="OrigTime" required="N"/>
   <field name="Urgency" required="N"/>
   <field name="Headline" required="Y"/>
   <field name="EncodedHeadlineLen" required="N"/>
   <field name="EncodedHeadline" required="N"/>
   <component name="RoutingGrp" required="N"/>
   <component name="InstrmtGrp" required="N"/>
   <component name="InstrmtLegGrp" required="N"/>
   <component name="UndInstrmtGrp" required="N"/>
   <component name="LinesOfTextGrp" required="Y"/>
   <field name="URLLink" required="N"/>
   <field name="RawDataLength" required="N"/>
   <field name="RawData" required="N"/>
  </message>
  <message name="NewOrderSingle" msgcat="app" msgtype="D">
   <field name="ClOrdID" required="Y"/>
   <field name="SecondaryClOrdID" required="N"/>
   <field name="ClOrdLinkID" required="N"/>
   <component name="Parties" required="N"/>
   <field name="TradeOriginationDate" required="N"/>
   <field name="TradeDate" required="N"/>
   <field name="Account" required="N"/>
   <field name="AcctIDSource" required="N"/>
   <field name="AccountType" required="N"/>
   <field name="DayBookingInst" required="N"/>
   <field name="BookingUnit" required="N"/>
   <field name="PreallocMethod" required="N"/>
   <field name="AllocID" required="N"/>
   <component name="PreAllocGrp" required="N"/>
   <field name="SettlType" required="N"/>
   <field name="SettlDate" required="N"/>
   <field name="CashMargin" required="N"/>
   <field name="ClearingFeeIndicator" required="N"/>
   <field name="HandlInst" required="N"/>
   <field name="ExecInst" required="N"/>
   <field name="MinQty" required="N"/>
   <field name="MaxFloor" required="N"/>
   <field name="ExDestination" required="N"/>
   <component name="TrdgSesGrp" required="N"/>
   <field name="ProcessCode" required="N"/>
   <component name="Instrument" required="Y"/>
   <component name="FinancingDetails" required="N"/>
   <component name="UndInstrmtGrp" required="N"/>
   <field name="PrevClosePx" required="N"/>
   <field name="Side" required="Y"/>
   <field name="LocateReqd" required="N"/>
   <field name="TransactTime" required="Y"/>
   <component name="Stipulations" required="N"/>
   <field name="QtyType" required="N"/>
   <component name="OrderQtyData" required="Y"/>
   <field name="OrdType" required="Y"/>
   <field name="PriceType" required="N"/>
   <field name="Price" required="N"/>
   <field name="StopPx" required="N"/>
   <component name="SpreadOrBenchmarkCurveData" required="N"/>
   <component name="YieldData" required="N"/>
   <field name="Currency" required="N"/>
   <field name="ComplianceID" required="N"/>
   <field name="SolicitedFlag" required="N"/>
   <field name="IOIID" required="N"/>
   <field name="QuoteID" required="N"/>
   <field name="TimeInForce" required="N"/>
   <field name="EffectiveTime" required="N"/>
   <field name="ExpireDate" required="N"/>
   <field name="ExpireTime" required="N"/>
   <field name="GTBookingInst" required="N"/>
   <component name="CommissionData" required="N"/>
   <field name="OrderCapacity" required="N"/>
   <field name="OrderRestrictions" required="N"/>
   <field name="CustOrderCapacity" required="N"/>
   <field name="ForexReq" required="N"/>
   <field name="SettlCurrency" required="N"/>
   <field name="BookingType" required="N"/>
   <field name="Text" required="N"/>
   <field name="EncodedTextLen" required="N"/>
   <field name="EncodedText" required="N"/>
   <field name="SettlDate2" required="N"/>
   <field name="OrderQty2" required="N"/>
   <field name="Price2" required="N"/>
   <field name="PositionEffect" required="N"/>
   <field name="CoveredOrUncovered" required="N"/>
   <field name="MaxShow" required="N"/>
   <component name="PegInstructions" required="N"/>
   <component name="DiscretionInstructions" required="N"/>
   <field name="TargetStrategy" required="N"/>
   <field name="TargetStrategyParameters" required="N"/>
   <field name="ParticipationRate" required="N"/>
   <field name="CancellationRights" required="N"/>
   <field name="MoneyLaunderingStatus" required="N"/>
   <field name="RegistID" required="N"/>
   <field name="Designation" required="N"/>
   <field name="IcebergStep" required="N"/>
   <field name="WarningConfirmed" required="N"/>
  </message>
  <message name="OrderCancelRequest" msgcat="app" msgtype="F">
   <field name="OrigClOrdID" required="Y"/>
   <field name="OrderID" required="N"/>
   <field name="ClOrdID" required="Y"/>
   <field name="SecondaryClOrdID" required="N"/>
   <field name="ClOrdLinkID" required="N"/>
   <field name="ListID" required="N"/>
   <field name="OrigOrdModTime" required="N"/>
   <field name="Account" required="N"/>
   <field name="AcctIDSource" required="N"/>
   <field name="AccountType" required="N"/>
   <component name="Parties" required="N"/>
   <component name="Instrument" required="Y"/>
   <component name="FinancingDetails" required="N"/>
   <component name="UndInstrmtGrp" required="N"/>
   <field name="Side" required="Y"/>
   <field name="TransactTime" required="Y"/>
   <component name="OrderQtyData" required="Y"/>
   <field name="ComplianceID" required="N"/>
   <field name="Text" required="N"/>
   <field name="EncodedTextLen" required="N"/>
   <field name="EncodedText" required="N"/>
  </message>
  <message name="OrderCancelReplaceRequest" msgcat="app" msgtype="G">
   <field name="OrderID" required="N"/>
   <component name="Parties" required="N"/>
   <field name="TradeOriginationDate" required="N"/>
   <field name="TradeDate" required="N"/>
   <field name="OrigClOrdID" required="Y"/>
   <field name="ClOrdID" required="Y"/>
   <field name="SecondaryClOrdID" required="N"/>
   <field name="ClOrdLinkID" required="N"/>
   <field name="ListID" required="N"/>
   <field name="OrigOrdModTime" required="N"/>
   <field name="Account" required="N"/>
   <field name="AcctIDSource" required="N"/>
   <field name="AccountType" required="N"/>
   <field name="DayBookingInst" required="N"/>
   <field name="BookingUnit" required="N"/>
   <field name="PreallocMethod" required="N"/>
   <field name="AllocID" required="N"/>
   <component name="PreAllocGrp" required="N"/>
   <field name="SettlType" required="N"/>
   <field name="SettlDate" required="N"/>
   <field name="CashMargin" required="N"/>
   <field name="ClearingFeeIndicator" required="N"/>
   <field name="HandlInst" required="N"/>
   <field name="ExecInst" required="N"/>
   <field name="MinQty" required="N"/>
   <field name="MaxFloor" required="N"/>
   <field name="ExDestination" required="N"/>
   <component name="TrdgSesGrp" required="N"/>
   <component name="Instrument" required="Y"/>
   <component name="FinancingDetails" required="N"/>
   <component name="UndInstrmtGrp" required="N"/>
   <field name="Side" required="Y"/>
   <field name="TransactTime" required="Y"/>
   <field name="QtyType" required="N"/>
   <component name="OrderQtyData" required="Y"/>
   <field name="OrdType" required="Y"/>
   <field name="PriceType" required="N"/>
   <field name="Price" required="N"/>
   <field name="StopPx" required="N"/>
   <component name="SpreadOrBenchmarkCurveData" required="N"/>
   <component name="YieldData" required="N"/>
   <component name="PegInstructions" required="N"/>
   <component name="DiscretionInstructions" required="N"/>
   <field name="TargetStrategy" required="N"/>
   <field name="TargetStrategyParameters" required="N"/>
   <field name="ParticipationRate" required="N"/>
   <field name="ComplianceID" required="N"/>
   <field name="SolicitedFlag" required="N"/>
   <field name="Currency" required="N"/>
   <field name="TimeInForce" required="N"/>
   <field name="EffectiveTime" required="N"/>
   <field name="ExpireDate" required="N"/>
   <field name="ExpireTime" required="N"/>
   <field name="GTBookingInst" required="N"/>
   <component name="CommissionData" required="N"/>
   <field name="OrderCapacity" required="N"/>
   <field name="OrderRestrictions" required="N"/>
   <field name="CustOrderCapacity" required="N"/>
   <field name="ForexReq" required="N"/>
   <field name="SettlCurrency" required="N"/>
   <field name="BookingType" required="N"/>
   <field name="Text" required="N"/>
   <field name="EncodedTextLen" required="N"/>
   <field name="EncodedText" required="N"/>
   <field name="SettlDate2" required="N"/>
   <field name="OrderQty2" required="N"/>
   <field name="Price2" required="N"/>
   <field name="PositionEffect" required="N"/>
   <field name="CoveredOrUncovered" required="N"/>
   <field name="MaxShow" required="N"/>
   <field name="LocateReqd" required="N"/>
   <field name="CancellationRights" required="N"/>
   <field name="MoneyLaunderingStatus" required="N"/>
   <field name="RegistID" required="N"/>
   <field name="Designation" required="N"/>
   <field name="IcebergStep" required="N"/>
   <field name="WarningConfirmed" required="N"/>
  </message>
  <message name="OrderStatusRequest" msgcat="app" msgtype="H">
   <field name="OrderID" required="N"/>
   <field name="ClOrdID" required="Y"/>
   <field name="SecondaryClOrdID" required="N"/>
   <field name="ClOrdLinkID" required="N"/>
   <component name="Parties" required="N"/>
   <field name="OrdStatusReqID" required="N"/>
   <field name="Account" required="N"/>
   <field name="AcctIDSource" required="N"/>
   <component name="Instrument" required="Y"/>
   <component name="FinancingDetails" required="N"/>
   <component name="UndInstrmtGrp" required="N"/>
   <field name="Side" required="Y"/>
  </message>
  <message name="MarketDataRequest" msgcat="app" msgtype="V">
   <field name="MDReqID" required="Y"/>
   <field name="SubscriptionRequestType" required="Y"/>
   <field name="MarketDepth" required="Y"/>
   <field name="MDUpdateType" required="N"/>
   <field name="AggregatedBook" required="N"/>
   <field name="OpenCloseSettlFlag" required="N"/>
   <field name="Scope" required="N"/>
   <field name="MDImplicitDelete" required="N"/>
   <component name="MDReqGrp" required="Y"/>
   <component name="InstrmtMDReqGrp" required="Y"/>
   <component name="TrdgSesGrp" required="N"/>
   <field name="ApplQueueAction" required="N"/>
   <field name="ApplQueueMax" required="N"/>
  </message>
  <message name="MarketDataSnapshotFullRefresh" msgcat="app" msgtype="W">
   <field name="MDReqID" required="N"/>
   <component name="Instrument" required="Y"/>
   <component name="UndInstrmtGrp" required="N"/>
   <component name="InstrmtLegGrp" required="N"/>
   <field name="FinancialStatus" required="N"/>
   <field name="CorporateAction" required="N"/>
   <field name="NetChgPrevDay" required="N"/>
   <component name="MDFullGrp" required="Y"/>
   <field name="ApplQueueDepth" required="N"/>
   <field name="ApplQueueResolution" required="N"/>
  </message>
  <message name="MarketDataIncrementalRefresh" msgcat="app" msgtype="X">
   <field name="MDReqID" required="N"/>
   <component name="MDIncGrp" required="Y"/>
   <field name="ApplQueueDepth" required="N"/>
   <field name="ApplQueueResolution" required="N"/>
  </message>
  <message name="MarketDataRequestReject" msgcat="app" msgtype="Y">
   <field name="MDReqID" required="Y"/>
   <field name="MDReqRejReason" required="N"/>
   <component name="MDRjctGrp" required="N"/>
   <field name="Text" required="N"/>
   <field name="EncodedTextLen" required="N"/>
   <field name="EncodedText" required="N"/>
  </message>
  <message name="QuoteCancel" msgcat="app" msgtype="Z">
   <field name="QuoteReqID" required="N"/>
   <field name="QuoteID" required="Y"/>
   <field name="QuoteCancelType" required="Y"/>
   <field name="QuoteResponseLevel" required="N"/>
   <component name="Parties" required="N"/>
   <field name="Account" required="N"/>
   <field name="AcctIDSource" required="N"/>
   <field name="AccountType" required="N"/>
   <field name="TradingSessionID" required="N"/>
   <field name="TradingSessionSubID" required="N"/>
   <component name="QuotCxlEntriesGrp" required="N"/>
  </message>
  <message name="QuoteStatusRequest" msgcat="app" msgtype="a">
   <field name="QuoteStatusReqID" required="N"/>
   <field name="QuoteID" required="N"/>
   <component name="Instrument" required="Y"/>
   <component name="FinancingDetails" required="N"/>
   <component name="UndInstrmtGrp" required="N"/>
   <component name="InstrmtLegGrp" required="N"/>
   <component name="Parties" required="N"/>
   <field name="Account" required="N"/>
   <field name="AcctIDSource" required="N"/>
   <field name="AccountType" required="N"/>
   <field name="TradingSessionID" required="N"/>
   <field name="TradingSessionSubID" required="N"/>
   <field name="SubscriptionRequestType" required="N"/>
   <field name="ProtectionQty" required="N"/>
   <field name="ProtectionWindowMs" required="N"/>
  </message>
  <message name="MassQuoteAcknowledgement" msgcat="app" msgtype="b">
   <field name="QuoteReqID" required="N"/>
   <field name="QuoteID" required="N"/>
   <field name="QuoteStatus" required="Y"/>
   <field name="QuoteRejectReason" required="N"/>
   <field name="QuoteResponseLevel" required="N"/>
   <field name="QuoteType" required="N"/>
   <component name="Parties" required="N"/>
   <field name="Account" required="N"/>
   <field name="AcctIDSource" required="N"/>
   <field name="AccountType" required="N"/>
   <field name="Text" required="N"/>
   <field name="EncodedTextLen" required="N"/>
   <field name="EncodedText" required="N"/>
   <component name="QuotSetAckGrp" required="N"/>
  </message>
  <message name="SecurityStatusRequest" msgcat="app" msgtype="e">
   <field name="SecurityStatusReqID" required="Y"/>
   <component name="Instrument" required="Y"/>
   <component name="InstrumentExtension" required="N"/>
   <component name="UndInstrmtGrp" required="N"/>
   <component name="InstrmtLegGrp" required="N"/>
   <field name="Currency" required="N"/>
   <field name="SubscriptionRequestType" required="Y"/>
   <field name="TradingSessionID" required="N"/>
   <field name="TradingSessionSubID" required="N"/>
  </message>
  <message name="SecurityStatus" msgcat="app" msgtype="f">
   <field name="SecurityStatusReqID" required="N"/>
   <component name="Instrument" required="Y"/>
   <component name="InstrumentExtension" required="N"/>
   <component name="UndInstrmtGrp" required="N"/>
   <component name="InstrmtLegGrp" required="N"/>
   <field name="Currency" required="N"/>
   <field name="TradingSessionID" required="N"/>
   <field name="TradingSessionSubID" required="N"/>
   <field name="UnsolicitedIndicator" required="N"/>
   <field name="SecurityTradingStatus" required="N"/>
   <field name="FinancialStatus" required="N"/>
   <field name="CorporateAction" required="N"/>
   <field name="HaltReasonChar" required="N"/>
   <field name="InViewOfCommon" required="N"/>
   <field name="DueToRelated" required="N"/>
   <field name="BuyVolume" required="N"/>
   <field name="SellVolume" required="N"/>
   <field name="HighPx" required="N"/>
   <field name="LowPx" required="N"/>
   <field name="LastPx" required="N"/>
   <field name="TransactTime" required="N"/>
   <field name="Adjustment" required="N"/>
   <field name="Text" required="N"/>
   <field name="EncodedTextLen" required="N"/>
   <field name="EncodedText" required="N"/>
  </message>
  <message name="MassQuote" msgcat="app" msgtype="i">
   <field name="QuoteReqID" required="N"/>
   <field name="QuoteID" required="Y"/>
   <field name="QuoteType" required="N"/>
   <field name="QuoteResponseLevel" required="N"/>
   <component name="Parties" required="N"/>
   <field name="Account" required="N"/>
   <field name="AcctIDSource" required="N"/>
   <field name="AccountType" required="N"/>
   <field name="DefBidSize" required="N"/>
   <field name="DefOfferSize" required="N"/>
   <component name="QuotSetGrp" required="Y"/>
   <field name="WarningConfirmed" required="N"/>
  </message>
  <message name="BusinessMessageReject" msgcat="app" msgtype="j">
   <field name="RefSeqNum" required="N"/>
   <field name="RefMsgType" required="Y"/>
   <field name="BusinessRejectRefID" required="N"/>
   <field name="BusinessRejectReason" required="Y"/>
   <field name="Text" required="N"/>
   <field name="EncodedTextLen" required="N"/>
   <field name="EncodedText" required="N"/>
  </message>
  <message name="OrderMassCancelRequest" msgcat="app" msgtype="q">
   <field name="ClOrdID" required="Y"/>
   <field name="SecondaryClOrdID" required="N"/>
   <field name="MassCancelRequestType" required="Y"/>
   <field name="TradingSessionID" required="N"/>
   <field name="TradingSessionSubID" required="N"/>
   <component name="Instrument" required="N"/>
   <component name="UnderlyingInstrument" required="N"/>
   <field name="Side" required="N"/>
   <field name="TransactTime" required="Y"/>
   <field name="Text" required="N"/>
   <field name="EncodedTextLen" required="N"/>
   <field name="EncodedText" required="N"/>
   <field name="KillSwitch" required="N"/>
   <field name="Portfolio" required="N"/>
  </message>
  <message name="OrderMassCancelReport" msgcat="app" msgtype="r">
   <field name="ClOrdID" required="N"/>
   <field name="SecondaryClOrdID" required="N"/>
   <field name="OrderID" required="Y"/>
   <field name="SecondaryOrderID" required="N"/>
   <field name="MassCancelRequestType" required="Y"/>
   <field name="MassCancelResponse" required="Y"/>
   <field name="MassCancelRejectReason" required="N"/>
   <field name="TotalAffectedOrders" required="N"/>
   <component name="AffectedOrdGrp" required="N"/>
   <field name="TradingSessionID" required="N"/>
   <field name="TradingSessionSubID" required="N"/>
   <component name="Instrument" required="N"/>
   <component name="UnderlyingInstrument" required="N"/>
   <field name="Side" required="N"/>
   <field name="TransactTime" required="N"/>
   <field name="Text" required="N"/>
   <field name="EncodedTextLen" required="N"/>
   <field name="EncodedText" required="N"/>
  </message>
  <message name="SecurityListRequest" msgcat="app" msgtype="x">
   <field name="SecurityReqID" required="Y"/>
   <field name="SecurityListRequestType" required="Y"/>
   <component name="Instrument" required="N"/>
   <component name="InstrumentExtension" required="N"/>
   <component name="FinancingDetails" required="N"/>
   <component name="UndInstrmtGrp" required="N"/>
   <component name="InstrmtLegGrp" required="N"/>
   <field name="Currency" required="N"/>
   <field name="Text" required="N"/>
   <field name="EncodedTextLen" required="N"/>
   <field name="EncodedText" required="N"/>
   <field name="TradingSessionID" required="N"/>
   <field name="TradingSessionSubID" required="N"/>
   <field name="SubscriptionRequestType" required="N"/>
  </message>
  <message name="SecurityList" msgcat="app" msgtype="y">
   <field name="SecurityReqID" required="Y"/>
   <field name="SecurityResponseID" required="Y"/>
   <field name="SecurityRequestResult" required="Y"/>
   <field name="TotNoRelatedSym" required="N"/>
   <field name="LastFragment" required="N"/>
   <component name="SecListGrp" required="N"/>
  </message>
  <message name="TradeCaptureReportRequest" msgcat="app" msgtype="AD">
   <field name="TradeRequestID" required="Y"/>
   <field name="TradeRequestType" required="Y"/>
   <field name="SubscriptionRequestType" required="N"/>
   <field name="TradeReportID" required="N"/>
   <field name="SecondaryTradeReportID" required="N"/>
   <field name="ExecID" required="N"/>
   <field name="ExecType" required="N"/>
   <field name="OrderID" required="N"/>
   <field name="ClOrdID" required="N"/>
   <field name="MatchStatus" required="N"/>
   <field name="TrdType" required="N"/>
   <field name="TrdSubType" required="N"/>
   <field name="TransferReason" required="N"/>
   <field name="SecondaryTrdType" required="N"/>
   <field name="TradeLinkID" required="N"/>
   <field name="TrdMatchID" required="N"/>
   <component name="Parties" required="N"/>
   <component name="Instrument" required="N"/>
   <component name="InstrumentExtension" required="N"/>
   <component name="FinancingDetails" required="N"/>
   <component name="UndInstrmtGrp" required="N"/>
   <component name="InstrmtLegGrp" required="N"/>
   <component name="TrdCapDtGrp" required="N"/>
   <field name="ClearingBusinessDate" required="N"/>
   <field name="TradingSessionID" required="N"/>
   <field name="TradingSessionSubID" required="N"/>
   <field name="TimeBracket" required="N"/>
   <field name="Side" required="N"/>
   <field name="MultiLegReportingType" required="N"/>
   <field name="TradeInputSource" required="N"/>
   <field name="TradeInputDevice" required="N"/>
   <field name="ResponseTransportType" required="N"/>
   <field name="ResponseDestination" required="N"/>
   <field name="Text" required="N"/>
   <field name="EncodedTextLen" required="N"/>
   <field name="EncodedText" required="N"/>
  </message>
  <message name="TradeCaptureReport" msgcat="app" msgtype="AE">
   <field name="TradeReportID" required="Y"/>
   <field name="TradeReportTransType" required="N"/>
   <field name="TradeReportType" required="N"/>
   <field name="TradeRequestID" required="N"/>
   <field name="TrdType" required="N"/>
   <field name="TrdSubType" required="N"/>
   <field name="SecondaryTrdType" required="N"/>
   <field name="TransferReason" required="N"/>
   <field name="ExecType" required="N"/>
   <field name="TotNumTradeReports" required="N"/>
   <field name="LastRptRequested" required="N"/>
   <field name="UnsolicitedIndicator" required="N"/>
   <field name="SubscriptionRequestType" required="N"/>
   <field name="TradeReportRefID" required="N"/>
   <field name="SecondaryTradeReportRefID" required="N"/>
   <field name="SecondaryTradeReportID" required="N"/>
   <field name="TradeLinkID" required="N"/>
   <field name="TrdMatchID" required="N"/>
   <field name="ExecID" required="N"/>
   <field name="OrdStatus" required="N"/>
   <field name="SecondaryExecID" required="N"/>
   <field name="ExecRestatementReason" required="N"/>
   <field name="PreviouslyReported" required="Y"/>
   <field name="PriceType" required="N"/>
   <component name="Instrument" required="Y"/>
   <component name="FinancingDetails" required="N"/>
   <component name="OrderQtyData" required="N"/>
   <field name="QtyType" required="N"/>
   <component name="YieldData" required="N"/>
   <component name="UndInstrmtGrp" required="N"/>
   <field name="UnderlyingTradingSessionID" required="N"/>
   <field name="UnderlyingTradingSessionSubID" required="N"/>
   <field name="LastQty" required="Y"/>
   <field name="LastPx" required="Y"/>
   <field name="LastParPx" required="N"/>
   <field name="LastSpotRate" required="N"/>
   <field name="LastForwardPoints" required="N"/>
   <field name="LastMkt" required="N"/>
   <field name="TradeDate" required="Y"/>
   <field name="ClearingBusinessDate" required="N"/>
   <field name="AvgPx" required="N"/>
   <component name="SpreadOrBenchmarkCurveData" required="N"/>
   <field name="AvgPxIndicator" required="N"/>
   <component name="PositionAmountData" required="N"/>
   <field name="MultiLegReportingType" required="N"/>
   <field name="TradeLegRefID" required="N"/>
   <component name="TrdInstrmtLegGrp" required="N"/>
   <field name="TransactTime" required="Y"/>
   <component name="TrdRegTimestamps" required="N"/>
   <field name="SettlType" required="N"/>
   <field name="SettlDate" required="N"/>
   <field name="MatchStatus" required="N"/>
   <field name="MatchType" required="N"/>
   <component name="TrdCapRptSideGrp" required="Y"/>
   <field name="CopyMsgIndicator" required="N"/>
   <field name="PublishTrdIndicator" required="N"/>
   <field name="ShortSaleReason" required="N"/>
  </message>
  <message name="OrderMassStatusRequest" msgcat="app" msgtype="AF">
   <field name="MassStatusReqID" required="Y"/>
   <field name="MassStatusReqType" required="Y"/>
   <component name="Parties" required="N"/>
   <field name="Account" required="N"/>
   <field name="AcctIDSource" required="N"/>
   <field name="TradingSessionID" required="N"/>
   <field name="TradingSessionSubID" required="N"/>
   <component name="Instrument" required="N"/>
   <component name="UnderlyingInstrument" required="N"/>
   <field name="Side" required="N"/>
  </message>
  <message name="RequestForPositions" msgcat="app" msgtype="AN">
   <field name="PosReqID" required="Y"/>
   <field name="PosReqType" required="Y"/>
   <field name="MatchStatus" required="N"/>
   <field name="SubscriptionRequestType" required="N"/>
   <component name="Parties" required="Y"/>
   <field name="Account" required="Y"/>
   <field name="AcctIDSource" required="N"/>
   <field name="AccountType" required="Y"/>
   <component name="Instrument" required="N"/>
   <field name="Currency" required="N"/>
   <component name="InstrmtLegGrp" required="N"/>
   <component name="UndInstrmtGrp" required="N"/>
   <field name="ClearingBusinessDate" required="Y"/>
   <field name="SettlSessID" required="N"/>
   <field name="SettlSessSubID" required="N"/>
   <component name="TrdgSesGrp" required="N"/>
   <field name="TransactTime" required="Y"/>
   <field name="ResponseTransportType" required="N"/>
   <field name="ResponseDestination" required="N"/>
   <field name="Text" required="N"/>
   <field name="EncodedTextLen" required="N"/>
   <field name="EncodedText" required="N"/>
  </message>
  <message name="RequestForPositionsAck" msgcat="app" msgtype="AO">
   <field name="PosMaintRptID" required="Y"/>
   <field name="PosReqID" required="N"/>
   <field name="TotalNumPosReports" required="N"/>
   <field name="UnsolicitedIndicator" required="N"/>
   <field name="PosReqResult" required="Y"/>
   <field name="PosReqStatus" required="Y"/>
   <component name="Parties" required="Y"/>
   <field name="Account" required="Y"/>
   <field name="AcctIDSource" required="N"/>
   <field name="AccountType" required="Y"/>
   <component name="Instrument" required="N"/>
   <field name="Currency" required="N"/>
   <component name="InstrmtLegGrp" required="N"/>
   <component name="UndInstrmtGrp" required="N"/>
   <field name="ResponseTransportType" required="N"/>
   <field name="ResponseDestination" required="N"/>
   <field name="Text" required="N"/>
   <field name="EncodedTextLen" required="N"/>
   <field name="EncodedText" required="N"/>
  </message>
  <message name="PositionReport" msgcat="app" msgtype="AP">
   <field name="PosMaintRptID" required="Y"/>
   <field name="PosReqID" required="N"/>
   <field name="PosReqType" required="N"/>
   <field name="SubscriptionRequestType" required="N"/>
   <field name="TotalNumPosReports" required="N"/>
   <field name="UnsolicitedIndicator" required="N"/>
   <field name="PosReqResult" required="Y"/>
   <field name="ClearingBusinessDate" required="Y"/>
   <field name="SettlSessID" required="N"/>
   <field name="SettlSessSubID" required="N"/>
   <component name="Parties" required="Y"/>
   <field name="Account" required="Y"/>
   <field name="AcctIDSource" required="N"/>
   <field name="AccountType" required="Y"/>
   <component name="Instrument" required="N"/>
   <field name="Currency" required="N"/>
   <field name="SettlPrice" required="Y"/>
   <field name="SettlPriceType" required="Y"/>
   <field name="PriorSettlPrice" required="Y"/>
   <component name="InstrmtLegGrp" required="N"/>
   <component name="PosUndInstrmtGrp" required="N"/>
   <component name="PositionQty" required="Y"/>
   <component name="PositionAmountData" required="Y"/>
   <field name="RegistStatus" required="N"/>
   <field name="DeliveryDate" required="N"/>
   <field name="Text" required="N"/>
   <field name="EncodedTextLen" required="N"/>
   <field name="EncodedText" required="N"/>
  </message>
  <message name="TradeCaptureReportRequestAck" msgcat="app" msgtype="AQ">
   <field name="TradeRequestID" required="Y"/>
   <field name="TradeRequestType" required="Y"/>
   <field name="SubscriptionRequestType" required="N"/>
   <field name="TotNumTradeReports" required="N"/>
   <field name="TradeRequestResult" required="Y"/>
   <field name="TradeRequestStatus" required="Y"/>
   <component name="Instrument" required="Y"/>
   <component name="UndInstrmtGrp" required="N"/>
   <component name="InstrmtLegGrp" required="N"/>
   <field name="MultiLegReportingType" required="N"/>
   <field name="ResponseTransportType" required="N"/>
   <field name="ResponseDestination" required="N"/>
   <field name="Text" required="N"/>
   <field name="EncodedTextLen" required="N"/>
   <field name="EncodedText" required="N"/>
  </message>
  <message name="TradeCaptureReportAck" msgcat="app" msgtype="AR">
   <field name="TradeReportID" required="Y"/>
   <field name="TradeReportTransType" required="N"/>
   <field name="TradeReportType" required="N"/>
   <field name="TrdType" required="N"/>
   <field name="TrdSubType" required="N"/>
   <field name="SecondaryTrdType" required="N"/>
   <field name="TransferReason" required="N"/>
   <field name="ExecType" required="Y"/>
   <field name="TradeReportRefID" required="N"/>
   <field name="SecondaryTradeReportRefID" required="N"/>
   <field name="TrdRptStatus" required="N"/>
   <field name="TradeReportRejectReason" required="N"/>
   <field name="SecondaryTradeReportID" required="N"/>
   <field name="SubscriptionRequestType" required="N"/>
   <field name="TradeLinkID" required="N"/>
   <field name="TrdMatchID" required="N"/>
   <field name="ExecID" required="N"/>
   <field name="SecondaryExecID" required="N"/>
   <component name="Instrument" required="Y"/>
   <field name="TransactTime" required="N"/>
   <component name="TrdRegTimestamps" required="N"/>
   <field name="ResponseTransportType" required="N"/>
   <field name="ResponseDestination" required="N"/>
   <field name="Text" required="N"/>
   <field name="EncodedTextLen" required="N"/>
   <field name="EncodedText" required="N"/>
   <component name="TrdInstrmtLegGrp" required="N"/>
   <field name="ClearingFeeIndicator" required="N"/>
   <field name="OrderCapacity" required="N"/>
   <field name="OrderRestrictions" required="N"/>
   <field name="CustOrderCapacity" required="N"/>
   <field name="Account" required="N"/>
   <field name="AcctIDSource" required="N"/>
   <field name="AccountType" required="N"/>
   <field name="PositionEffect" required="N"/>
   <field name="PreallocMethod" required="N"/>
   <component name="TrdAllocGrp" required="N"/>
  </message>
 </messages>
 <trailer>
  <field name="SignatureLength" required="N"/>
  <field name="Signature" required="N"/>
  <field name="CheckSum" required="Y"/>
 </trailer>
 <components>
  <component name="LegSecAltIDGrp">
   <group name="NoLegSecurityAltID" required="N">
    <field name="LegSecurityAltID" required="N"/>
    <field name="LegSecurityAltIDSource" required="N"/>
   </group>
  </component>
  <component name="TrdAllocGrp">
   <group name="NoAllocs" required="N">
    <field name="AllocAccount" required="N"/>
    <field name="AllocAcctIDSource" required="N"/>
    <field name="AllocSettlCurrency" required="N"/>
    <field name="IndividualAllocID" required="N"/>
    <component name="NestedParties2" required="N"/>
    <field name="AllocQty" required="N"/>
   </group>
  </component>
  <component name="CommissionData">
   <field name="Commission" required="N"/>
   <field name="CommType" required="N"/>
   <field name="CommCurrency" required="N"/>
   <field name="FundRenewWaiv" required="N"/>
  </component>
  <component name="PositionAmountData">
   <group name="NoPosAmt" required="N">
    <field name="PosAmtType" required="N"/>
    <field name="PosAmt" required="N"/>
   </group>
  </component>
  <component name="TrdCapDtGrp">
   <group name="NoDates" required="N">
    <field name="TradeDate" required="N"/>
    <field name="TransactTime" required="N"/>
   </group>
  </component>
  <component name="Parties">
   <group name="NoPartyIDs" required="N">
    <field name="PartyID" required="N"/>
    <field name="PartyIDSource" required="N"/>
    <field name="PartyRole" required="N"/>
    <component name="PtysSubGrp" required="N"/>
   </group>
  </component>
  <component name="AffectedOrdGrp">
   <group name="NoAffectedOrders" required="N">
    <field name="OrigClOrdID" required="N"/>
    <field name="AffectedOrderID" required="N"/>
    <field name="AffectedSecondaryOrderID" required="N"/>
   </group>
  </component>
  <component name="Instrument">
   <field name="Symbol" required="N"/>
   <field name="SymbolSfx" required="N"/>
   <field name="SecurityID" required="N"/>
   <field name="SecurityIDSource" required="N"/>
   <component name="SecAltIDGrp" required="N"/>
   <field name="Product" required="N"/>
   <field name="CFICode" required="N"/>
   <field name="SecurityType" required="N"/>
   <field name="SecuritySubType" required="N"/>
   <field name="MaturityMonthYear" required="N"/>
   <field name="MaturityDate" required="N"/>
   <field name="PutOrCall" required="N"/>
   <field name="CouponPaymentDate" required="N"/>
   <field name="IssueDate" required="N"/>
   <field name="RepoCollateralSecurityType" required="N"/>
   <field name="RepurchaseTerm" required="N"/>
   <field name="RepurchaseRate" required="N"/>
   <field name="Factor" required="N"/>
   <field name="CreditRating" required="N"/>
   <field name="InstrRegistry" required="N"/>
   <field name="CountryOfIssue" required="N"/>
   <field name="StateOrProvinceOfIssue" required="N"/>
   <field name="LocaleOfIssue" required="N"/>
   <field name="RedemptionDate" required="N"/>
   <field name="StrikePrice" required="N"/>
   <field name="StrikeCurrency" required="N"/>
   <field name="OptAttribute" required="N"/>
   <field name="ContractMultiplier" required="N"/>
   <field name="CouponRate" required="N"/>
   <field name="SecurityExchange" required="N"/>
   <field name="Issuer" required="N"/>
   <field name="EncodedIssuerLen" required="N"/>
   <field name="EncodedIssuer" required="N"/>
   <field name="SecurityDesc" required="N"/>
   <field name="EncodedSecurityDescLen" required="N"/>
   <field name="EncodedSecurityDesc" required="N"/>
   <field name="Pool" required="N"/>
   <field name="ContractSettlMonth" required="N"/>
   <field name="CPProgram" required="N"/>
   <field name="CPRegType" required="N"/>
   <component name="EvntGrp" required="N"/>
   <field name="DatedDate" required="N"/>
   <field name="InterestAccrualDate" required="N"/>
  </component>
  <component name="ContraGrp">
   <group name="NoContraBrokers" required="N">
    <field name="ContraBroker" required="N"/>
    <field name="ContraTrader" required="N"/>
    <field name="ContraTradeQty" required="N"/>
    <field name="ContraTradeTime" required="N"/>
    <field name="ContraLegRefID" required="N"/>
   </group>
  </component>
  <component name="ClrInstGrp">
   <group name="NoClearingInstructions" required="N">
    <field name="ClearingInstruction" required="N"/>
   </group>
  </component>
  <component name="MDFullGrp">
   <group name="NoMDEntries" required="Y">
    <field name="MDEntryType" required="Y"/>
    <field name="MDEntryPx" required="N"/>
    <field name="Currency" required="N"/>
    <field name="MDEntrySize" required="N"/>
    <field name="MDEntryDate" required="N"/>
    <field name="MDEntryTime" required="N"/>
    <field name="TickDirection" required="N"/>
    <field name="MDMkt" required="N"/>
    <field name="TradingSessionID" required="N"/>
    <field name="TradingSessionSubID" required="N"/>
    <field name="QuoteCondition" required="N"/>
    <field name="TradeCondition" required="N"/>
    <field name="MDEntryOriginator" required="N"/>
    <field name="LocationID" required="N"/>
    <field name="DeskID" required="N"/>
    <field name="OpenCloseSettlFlag" required="N"/>
    <field name="TimeInForce" required="N"/>
    <field name="ExpireDate" required="N"/>
    <field name="ExpireTime" required="N"/>
    <field name="MinQty" required="N"/>
    <field name="ExecInst" required="N"/>
    <field name="SellerDays" required="N"/>
    <field name="OrderID" required="N"/>
    <field name="QuoteEntryID" required="N"/>
    <field name="MDEntryBuyer" required="N"/>
    <field name="MDEntrySeller" required="N"/>
    <field name="NumberOfOrders" required="N"/>
    <field name="MDEntryPositionNo" required="N"/>
    <field name="Scope" required="N"/>
    <field name="PriceDelta" required="N"/>
    <field name="Text" required="N"/>
    <field name="EncodedTextLen" required="N"/>
    <field name="EncodedText" required="N"/>
   </group>
  </component>
  <component name="QuotEntryAckGrp">
   <group name="NoQuoteEntries" required="N">
    <field name="QuoteEntryID" required="N"/>
    <component name="Instrument" required="N"/>
    <component name="InstrmtLegGrp" required="N"/>
    <field name="BidPx" required="N"/>
    <field name="OfferPx" required="N"/>
    <field name="BidSize" required="N"/>
    <field name="OfferSize" required="N"/>
    <field name="ValidUntilTime" required="N"/>
    <field name="BidSpotRate" required="N"/>
    <field name="OfferSpotRate" required="N"/>
    <field name="BidForwardPoints" required="N"/>
    <field name="OfferForwardPoints" required="N"/>
    <field name="MidPx" required="N"/>
    <field name="BidYield" required="N"/>
    <field name="MidYield" required="N"/>
    <field name="OfferYield" required="N"/>
    <field name="TransactTime" required="N"/>
    <field name="TradingSessionID" required="N"/>
    <field name="TradingSessionSubID" required="N"/>
    <field name="SettlDate" required="N"/>
    <field name="OrdType" required="N"/>
    <field name="SettlDate2" required="N"/>
    <field name="OrderQty2" required="N"/>
    <field name="BidForwardPoints2" required="N"/>
    <field name="OfferForwardPoints2" required="N"/>
    <field name="Currency" required="N"/>
    <field name="QuoteEntryRejectReason" required="N"/>
   </group>
  </component>
  <component name="QuotSetAckGrp">
   <group name="NoQuoteSets" required="N">
    <field name="QuoteSetID" required="N"/>
    <component name="UnderlyingInstrument" required="N"/>
    <field name="TotNoQuoteEntries" required="N"/>
    <field name="LastFragment" required="N"/>
    <component name="QuotEntryAckGrp" required="N"/>
   </group>
  </component>
  <component name="InstrmtMDReqGrp">
   <group name="NoRelatedSym" required="Y">
    <component name="Instrument" required="Y"/>
    <component name="UndInstrmtGrp" required="N"/>
    <component name="InstrmtLegGrp" required="N"/>
   </group>
  </component>
  <component name="TrdRegTimestamps">
   <group name="NoTrdRegTimestamps" required="N">
    <field name="TrdRegTimestamp" required="N"/>
    <field name="TrdRegTimestampType" required="N"/>
    <field name="TrdRegTimestampOrigin" required="N"/>
   </group>
  </component>
  <component name="TrdgSesGrp">
   <group name="NoTradingSessions" required="N">
    <field name="TradingSessionID" required="N"/>
    <field name="TradingSessionSubID" required="N"/>
   </group>
  </component>
  <component name="TrdInstrmtLegGrp">
   <group name="NoLegs" required="N">
    <component name="InstrumentLeg" required="N"/>
    <field name="LegQty" required="N"/>
    <field name="LegSwapType" required="N"/>
    <component name="LegStipulations" required="N"/>
    <field name="LegPositionEffect" required="N"/>
    <field name="LegCoveredOrUncovered" required="N"/>
    <component name="NestedParties" required="N"/>
    <field name="LegRefID" required="N"/>
    <field name="LegPrice" required="N"/>
    <field name="LegSettlType" required="N"/>
    <field name="LegSettlDate" required="N"/>
    <field name="LegLastPx" required="N"/>
   </group>
  </component>
  <component name="MDRjctGrp">
   <group name="NoAltMDSource" required="N">
    <field name="AltMDSourceID" required="N"/>
   </group>
  </component>
  <component name="PtysSubGrp">
   <group name="NoPartySubIDs" required="N">
    <field name="PartySubID" required="N"/>
    <field name="PartySubIDType" required="N"/>
   </group>
  </component>
  <component name="PreAllocGrp">
   <group name="NoAllocs" required="N">
    <field name="AllocAccount" required="N"/>
    <field name="AllocAcctIDSource" required="N"/>
    <field name="AllocSettlCurrency" required="N"/>
    <field name="IndividualAllocID" required="N"/>
    <component name="NestedParties" required="N"/>
    <field name="AllocQty" required="N"/>
   </group>
  </component>
  <component name="NestedParties2">
   <group name="NoNested2PartyIDs" required="N">
    <field name="Nested2PartyID" required="N"/>
    <field name="Nested2PartyIDSource" required="N"/>
    <field name="Nested2PartyRole" required="N"/>
    <component name="NstdPtys2SubGrp" required="N"/>
   </group>
  </component>
  <component name="DiscretionInstructions">
   <field name="DiscretionInst" required="N"/>
   <field name="DiscretionOffsetValue" required="N"/>
   <field name="DiscretionMoveType" required="N"/>
   <field name="DiscretionOffsetType" required="N"/>
   <field name="DiscretionLimitType" required="N"/>
   <field name="DiscretionRoundDirection" required="N"/>
   <field name="DiscretionScope" required="N"/>
  </component>
  <component name="Hop">
   <group name="NoHops" required="N">
    <field name="HopCompID" required="N"/>
    <field name="HopSendingTime" required="N"/>
    <field name="HopRefID" required="N"/>
   </group>
  </component>
  <component name="SecAltIDGrp">
   <group name="NoSecurityAltID" required="N">
    <field name="SecurityAltID" required="N"/>
    <field name="SecurityAltIDSource" required="N"/>
   </group>
  </component>
  <component name="RoutingGrp">
   <group name="NoRoutingIDs" required="N">
    <field name="RoutingType" required="N"/>
    <field name="RoutingID" required="N"/>
   </group>
  </component>
  <component name="LegStipulations">
   <group name="NoLegStipulations" required="N">
    <field name="LegStipulationType" required="N"/>
    <field name="LegStipulationValue" required="N"/>
   </group>
  </component>
  <component name="PegInstructions">
   <field name="PegOffsetValue" required="N"/>
   <field name="PegMoveType" required="N"/>
   <field name="PegOffsetType" required="N"/>
   <field name="PegLimitType" required="N"/>
   <field name="PegRoundDirection" required="N"/>
   <field name="PegScope" required="N"/>
  </component>
  <component name="TrdCapRptSideGrp">
   <group name="NoSides" required="Y">
    <field name="Side" required="Y"/>
    <field name="OrderID" required="Y"/>
    <field name="SecondaryOrderID" required="N"/>
    <field name="ClOrdID" required="N"/>
    <field name="SecondaryClOrdID" required="N"/>
    <field name="ListID" required="N"/>
    <component name="Parties" required="N"/>
    <field name="Account" required="N"/>
    <field name="AcctIDSource" required="N"/>
    <field name="AccountType" required="N"/>
    <field name="ProcessCode" required="N"/>
    <field name="OddLot" required="N"/>
    <component name="ClrInstGrp" required="N"/>
    <field name="TradeInputSource" required="N"/>
    <field name="TradeInputDevice" required="N"/>
    <field name="OrderInputDevice" required="N"/>
    <field name="Currency" required="N"/>
    <field name="ComplianceID" required="N"/>
    <field name="SolicitedFlag" required="N"/>
    <field name="OrderCapacity" required="N"/>
    <field name="OrderRestrictions" required="N"/>
    <field name="CustOrderCapacity" required="N"/>
    <field name="OrdType" required="N"/>
    <field name="ExecInst" required="N"/>
    <field name="TransBkdTime" required="N"/>
    <field name="TradingSessionID" required="N"/>
    <field name="TradingSessionSubID" required="N"/>
    <field name="TimeBracket" required="N"/>
    <component name="CommissionData" required="N"/>
    <field name="GrossTradeAmt" required="N"/>
    <field name="NumDaysInterest" required="N"/>
    <field name="ExDate" required="N"/>
    <field name="AccruedInterestRate" required="N"/>
    <field name="AccruedInterestAmt" required="N"/>
    <field name="InterestAtMaturity" required="N"/>
    <field name="EndAccruedInterestAmt" required="N"/>
    <field name="StartCash" required="N"/>
    <field name="EndCash" required="N"/>
    <field name="Concession" required="N"/>
    <field name="TotalTakedown" required="N"/>
    <field name="NetMoney" required="N"/>
    <field name="SettlCurrAmt" required="N"/>
    <field name="SettlCurrency" required="N"/>
    <field name="SettlCurrFxRate" required="N"/>
    <field name="SettlCurrFxRateCalc" required="N"/>
    <field name="PositionEffect" required="N"/>
    <field name="Text" required="N"/>
    <field name="EncodedTextLen" required="N"/>
    <field name="EncodedText" required="N"/>
    <field name="SideMultiLegReportingType" required="N"/>
    <component name="ContAmtGrp" required="N"/>
    <component name="Stipulations" required="N"/>
    <component name="MiscFeesGrp" required="N"/>
    <field name="ExchangeRule" required="N"/>
    <field name="TradeAllocIndicator" required="N"/>
    <field name="PreallocMethod" required="N"/>
    <field name="AllocID" required="N"/>
    <component name="TrdAllocGrp" required="N"/>
   </group>
  </component>
  <component name="SecListGrp">
   <group name="NoRelatedSym" required="N">
    <component name="Instrument" required="N"/>
    <component name="InstrumentExtension" required="N"/>
    <component name="FinancingDetails" required="N"/>
    <component name="UndInstrmtGrp" required="N"/>
    <field name="Currency" required="N"/>
    <component name="Stipulations" required="N"/>
    <component name="InstrmtLegSecListGrp" required="N"/>
    <component name="SpreadOrBenchmarkCurveData" required="N"/>
    <component name="YieldData" required="N"/>
    <field name="RoundLot" required="N"/>
    <field name="MinTradeVol" required="N"/>
    <field name="TradingSessionID" required="N"/>
    <field name="TradingSessionSubID" required="N"/>
    <field name="ExpirationCycle" required="N"/>
    <field name="Text" required="N"/>
    <field name="EncodedTextLen" required="N"/>
    <field name="EncodedText" required="N"/>
   </group>
  </component>
  <component name="UnderlyingStipulations">
   <group name="NoUnderlyingStips" required="N">
    <field name="UnderlyingStipType" required="N"/>
    <field name="UnderlyingStipValue" required="N"/>
   </group>
  </component>
  <component name="InstrmtLegExecGrp">
   <group name="NoLegs" required="N">
    <component name="InstrumentLeg" required="N"/>
    <field name="LegQty" required="N"/>
    <field name="LegSwapType" required="N"/>
    <component name="LegStipulations" required="N"/>
    <field name="LegPositionEffect" required="N"/>
    <field name="LegCoveredOrUncovered" required="N"/>
    <component name="NestedParties" required="N"/>
    <field name="LegRefID" required="N"/>
    <field name="LegPrice" required="N"/>
    <field name="LegSettlType" required="N"/>
    <field name="LegSettlDate" required="N"/>
    <field name="LegLastPx" required="N"/>
   </group>
  </component>
  <component name="AttrbGrp">
   <group name="NoInstrAttrib" required="N">
    <field name="InstrAttribType" required="N"/>
    <field name="InstrAttribValue" required="N"/>
   </group>
  </component>
  <component name="ContAmtGrp">
   <group name="NoContAmts" required="N">
    <field name="ContAmtType" required="N"/>
    <field name="ContAmtValue" required="N"/>
    <field name="ContAmtCurr" required="N"/>
   </group>
  </component>
  <component name="LegBenchmarkCurveData">
   <field name="LegBenchmarkCurveCurrency" required="N"/>
   <field name="LegBenchmarkCurveName" required="N"/>
   <field name="LegBenchmarkCurvePoint" required="N"/>
   <field name="LegBenchmarkPrice" required="N"/>
   <field name="LegBenchmarkPriceType" required="N"/>
  </component>
  <component name="NstdPtysSubGrp">
   <group name="NoNestedPartySubIDs" required="N">
    <field name="NestedPartySubID" required="N"/>
    <field name="NestedPartySubIDType" required="N"/>
   </group>
  </component>
  <component name="EvntGrp">
   <group name="NoEvents" required="N">
    <field name="EventType" required="N"/>
    <field name="EventDate" required="N"/>
    <field name="EventPx" required="N"/>
    <field name="EventText" required="N"/>
   </group>
  </component>
  <component name="UndInstrmtGrp">
   <group name="NoUnderlyings" required="N">
    <component name="UnderlyingInstrument" required="N"/>
   </group>
  </component>
  <component name="QuotEntryGrp">
   <group name="NoQuoteEntries" required="Y">
    <field name="QuoteEntryID" required="Y"/>
    <component name="Instrument" required="N"/>
    <component name="InstrmtLegGrp" required="N"/>
    <field name="BidPx" required="N"/>
    <field name="OfferPx" required="N"/>
    <field name="BidSize" required="N"/>
    <field name="OfferSize" required="N"/>
    <field name="ValidUntilTime" required="N"/>
    <field name="BidSpotRate" required="N"/>
    <field name="OfferSpotRate" required="N"/>
    <field name="BidForwardPoints" required="N"/>
    <field name="OfferForwardPoints" required="N"/>
    <field name="MidPx" required="N"/>
    <field name="BidYield" required="N"/>
    <field name="MidYield" required="N"/>
    <field name="OfferYield" required="N"/>
    <field name="TransactTime" required="N"/>
    <field name="TradingSessionID" required="N"/>
    <field name="TradingSessionSubID" required="N"/>
    <field name="SettlDate" required="N"/>
    <field name="OrdType" required="N"/>
    <field name="SettlDate2" required="N"/>
    <field name="OrderQty2" required="N"/>
    <field name="BidForwardPoints2" required="N"/>
    <field name="OfferForwardPoints2" required="N"/>
    <field name="Currency" required="N"/>
   </group>
  </component>
  <component name="QuotSetGrp">
   <group name="NoQuoteSets" required="Y">
    <field name="QuoteSetID" required="Y"/>
    <component name="UnderlyingInstrument" required="N"/>
    <field name="QuoteSetValidUntilTime" required="N"/>
    <field name="TotNoQuoteEntries" required="Y"/>
    <field name="LastFragment" required="N"/>
    <component name="QuotEntryGrp" required="Y"/>
   </group>
  </component>
  <component name="InstrumentLeg">
   <field name="LegSymbol" required="N"/>
   <field name="LegSymbolSfx" required="N"/>
   <field name="LegSecurityID" required="N"/>
   <field name="LegSecurityIDSource" required="N"/>
   <component name="LegSecAltIDGrp" required="N"/>
   <field name="LegProduct" required="N"/>
   <field name="LegCFICode" required="N"/>
   <field name="LegSecurityType" required="N"/>
   <field name="LegSecuritySubType" required="N"/>
   <field name="LegMaturityMonthYear" required="N"/>
   <field name="LegMaturityDate" required="N"/>
   <field name="LegCouponPaymentDate" required="N"/>
   <field name="LegIssueDate" required="N"/>
   <field name="LegRepoCollateralSecurityType" required="N"/>
   <field name="LegRepurchaseTerm" required="N"/>
   <field name="LegRepurchaseRate" required="N"/>
   <field name="LegFactor" required="N"/>
   <field name="LegCreditRating" required="N"/>
   <field name="LegInstrRegistry" required="N"/>
   <field name="LegCountryOfIssue" required="N"/>
   <field name="LegStateOrProvinceOfIssue" required="N"/>
   <field name="LegLocaleOfIssue" required="N"/>
   <field name="LegRedemptionDate" required="N"/>
   <field name="LegStrikePrice" required="N"/>
   <field name="LegStrikeCurrency" required="N"/>
   <field name="LegOptAttribute" required="N"/>
   <field name="LegContractMultiplier" required="N"/>
   <field name="LegCouponRate" required="N"/>
   <field name="LegSecurityExchange" required="N"/>
   <field name="LegIssuer" required="N"/>
   <field name="EncodedLegIssuerLen" required="N"/>
   <field name="EncodedLegIssuer" required="N"/>
   <field name="LegSecurityDesc" required="N"/>
   <field name="EncodedLegSecurityDescLen" required="N"/>
   <field name="EncodedLegSecurityDesc" required="N"/>
   <field name="LegRatioQty" required="N"/>
   <field name="LegSide" required="N"/>
   <field name="LegCurrency" required="N"/>
   <field name="LegPool" required="N"/>
   <field name="LegDatedDate" required="N"/>
   <field name="LegContractSettlMonth" required="N"/>
   <field name="LegInterestAccrualDate" required="N"/>
  </component>
  <component name="LinesOfTextGrp">
   <group name="NoLinesOfText" required="Y">
    <field name="Text" required="Y"/>
    <field name="EncodedTextLen" required="N"/>
    <field name="EncodedText" required="N"/>
   </group>
  </component>
  <component name="UndSecAltIDGrp">
   <group name="NoUnderlyingSecurityAltID" required="N">
    <field name="UnderlyingSecurityAltID" required="N"/>
    <field name="UnderlyingSecurityAltIDSource" required="N"/>
   </group>
  </component>
  <component name="InstrmtLegGrp">
   <group name="NoLegs" required="N">
    <component name="InstrumentLeg" required="N"/>
   </group>
  </component>
  <component name="OrderQtyData">
   <field name="OrderQty" required="N"/>
   <field name="CashOrderQty" required="N"/>
   <field name="OrderPercent" required="N"/>
   <field name="RoundingDirection" required="N"/>
   <field name="RoundingModulus" required="N"/>
  </component>
  <component name="UnderlyingInstrument">
   <field name="UnderlyingSymbol" required="N"/>
   <field name="UnderlyingSymbolSfx" required="N"/>
   <field name="UnderlyingSecurityID" required="N"/>
   <field name="UnderlyingSecurityIDSource" required="N"/>
   <component name="UndSecAltIDGrp" required="N"/>
   <field name="UnderlyingProduct" required="N"/>
   <field name="UnderlyingCFICode" required="N"/>
   <field name="UnderlyingSecurityType" required="N"/>
   <field name="UnderlyingSecuritySubType" required="N"/>
   <field name="UnderlyingMaturityMonthYear" required="N"/>
   <field name="UnderlyingMaturityDate" required="N"/>
   <field name="UnderlyingPutOrCall" required="N"/>
   <field name="UnderlyingCouponPaymentDate" required="N"/>
   <field name="UnderlyingIssueDate" required="N"/>
   <field name="UnderlyingRepoCollateralSecurityType" required="N"/>
   <field name="UnderlyingRepurchaseTerm" required="N"/>
   <field name="UnderlyingRepurchaseRate" required="N"/>
   <field name="UnderlyingFactor" required="N"/>
   <field name="UnderlyingCreditRating" required="N"/>
   <field name="UnderlyingInstrRegistry" required="N"/>
   <field name="UnderlyingCountryOfIssue" required="N"/>
   <field name="UnderlyingStateOrProvinceOfIssue" required="N"/>
   <field name="UnderlyingLocaleOfIssue" required="N"/>
   <field name="UnderlyingRedemptionDate" required="N"/>
   <field name="UnderlyingStrikePrice" required="N"/>
   <field name="UnderlyingStrikeCurrency" required="N"/>
   <field name="UnderlyingOptAttribute" required="N"/>
   <field name="UnderlyingContractMultiplier" required="N"/>
   <field name="UnderlyingCouponRate" required="N"/>
   <field name="UnderlyingSecurityExchange" required="N"/>
   <field name="UnderlyingIssuer" required="N"/>
   <field name="EncodedUnderlyingIssuerLen" required="N"/>
   <field name="EncodedUnderlyingIssuer" required="N"/>
   <field name="UnderlyingSecurityDesc" required="N"/>
   <field name="EncodedUnderlyingSecurityDescLen" required="N"/>
   <field name="EncodedUnderlyingSecurityDesc" required="N"/>
   <field name="UnderlyingCPProgram" required="N"/>
   <field name="UnderlyingCPRegType" required="N"/>
   <field name="UnderlyingCurrency" required="N"/>
   <field name="UnderlyingQty" required="N"/>
   <field name="UnderlyingPx" required="N"/>
   <field name="UnderlyingDirtyPrice" required="N"/>
   <field name="UnderlyingEndPrice" required="N"/>
   <field name="UnderlyingStartValue" required="N"/>
   <field name="UnderlyingCurrentValue" required="N"/>
   <field name="UnderlyingEndValue" required="N"/>
   <component name="UnderlyingStipulations" required="N"/>
  </component>
  <component name="MiscFeesGrp">
   <group name="NoMiscFees" required="N">
    <field name="MiscFeeAmt" required="N"/>
    <field name="MiscFeeCurr" required="N"/>
    <field name="MiscFeeType" required="N"/>
    <field name="MiscFeeBasis" required="N"/>
   </group>
  </component>
  <component name="PosUndInstrmtGrp">
   <group name="NoUnderlyings" required="N">
    <component name="UnderlyingInstrument" required="N"/>
    <field name="UnderlyingSettlPrice" required="Y"/>
    <field name="UnderlyingSettlPriceType" required="Y"/>
   </group>
  </component>
  <component name="FinancingDetails">
   <field name="AgreementDesc" required="N"/>
   <field name="AgreementID" required="N"/>
   <field name="AgreementDate" required="N"/>
   <field name="AgreementCurrency" required="N"/>
   <field name="TerminationType" required="N"/>
   <field name="StartDate" required="N"/>
   <field name="EndDate" required="N"/>
   <field name="DeliveryType" required="N"/>
   <field name="MarginRatio" required="N"/>
  </component>
  <component name="MDIncGrp">
   <group name="NoMDEntries" required="Y">
    <field name="MDUpdateAction" required="Y"/>
    <field name="DeleteReason" required="N"/>
    <field name="MDEntryType" required="N"/>
    <field name="MDEntryID" required="N"/>
    <field name="MDEntryRefID" required="N"/>
    <component name="Instrument" required="N"/>
    <component name="UndInstrmtGrp" required="N"/>
    <component name="InstrmtLegGrp" required="N"/>
    <field name="FinancialStatus" required="N"/>
    <field name="CorporateAction" required="N"/>
    <field name="MDEntryPx" required="N"/>
    <field name="Currency" required="N"/>
    <field name="MDEntrySize" required="N"/>
    <field name="MDEntryDate" required="N"/>
    <field name="MDEntryTime" required="N"/>
    <field name="TickDirection" required="N"/>
    <field name="MDMkt" required="N"/>
    <field name="TradingSessionID" required="N"/>
    <field name="TradingSessionSubID" required="N"/>
    <field name="QuoteCondition" required="N"/>
    <field name="TradeCondition" required="N"/>
    <field name="MDEntryOriginator" required="N"/>
    <field name="LocationID" required="N"/>
    <field name="DeskID" required="N"/>
    <field name="OpenCloseSettlFlag" required="N"/>
    <field name="TimeInForce" required="N"/>
    <field name="ExpireDate" required="N"/>
    <field name="ExpireTime" required="N"/>
    <field name="MinQty" required="N"/>
    <field name="ExecInst" required="N"/>
    <field name="SellerDays" required="N"/>
    <field name="OrderID" required="N"/>
    <field name="QuoteEntryID" required="N"/>
    <field name="MDEntryBuyer" required="N"/>
    <field name="MDEntrySeller" required="N"/>
    <field name="NumberOfOrders" required="N"/>
    <field name="MDEntryPositionNo" required="N"/>
    <field name="Scope" required="N"/>
    <field name="PriceDelta" required="N"/>
    <field name="NetChgPrevDay" required="N"/>
    <field name="Text" required="N"/>
    <field name="EncodedTextLen" required="N"/>
    <field name="EncodedText" required="N"/>
   </group>
  </component>
  <component name="InstrmtLegSecListGrp">
   <group name="NoLegs" required="N">
    <component name="InstrumentLeg" required="N"/>
    <field name="LegSwapType" required="N"/>
    <field name="LegSettlType" required="N"/>
    <component name="LegStipulations" required="N"/>
    <component name="LegBenchmarkCurveData" required="N"/>
   </group>
  </component>
  <component name="InstrumentExtension">
   <field name="DeliveryForm" required="N"/>
   <field name="PctAtRisk" required="N"/>
   <component name="AttrbGrp" required="N"/>
  </component>
  <component name="MDReqGrp">
   <group name="NoMDEntryTypes" required="Y">
    <field name="MDEntryType" required="Y"/>
   </group>
  </component>
  <component name="NstdPtys2SubGrp">
   <group name="NoNested2PartySubIDs" required="N">
    <field name="Nested2PartySubID" required="N"/>
    <field name="Nested2PartySubIDType" required="N"/>
   </group>
  </component>
  <component name="QuotCxlEntriesGrp">
   <group name="NoQuoteEntries" required="N">
    <component name="Instrument" required="N"/>
    <component name="FinancingDetails" required="N"/>
    <component name="UndInstrmtGrp" required="N"/>
    <component name="InstrmtLegGrp" required="N"/>
   </group>
  </component>
  <component name="InstrmtGrp">
   <group name="NoRelatedSym" required="N">
    <component name="Instrument" required="N"/>
   </group>
  </component>
  <component name="Stipulations">
   <group name="NoStipulations" required="N">
    <field name="StipulationType" required="N"/>
    <field name="StipulationValue" required="N"/>
   </group>
  </component>
  <component name="NestedParties">
   <group name="NoNestedPartyIDs" required="N">
    <field name="NestedPartyID" required="N"/>
    <field name="NestedPartyIDSource" required="N"/>
    <field name="NestedPartyRole" required="N"/>
    <component name="NstdPtysSubGrp" required="N"/>
   </group>
  </component>
  <component name="PositionQty">
   <group name="NoPositions" required="N">
    <field name="PosType" required="N"/>
    <field name="LongQty" required="N"/>
    <field name="ShortQty" required="N"/>
    <field name="PosQtyStatus" required="N"/>
    <component name="NestedParties" required="N"/>
   </group>
  </component>
  <component name="YieldData">
   <field name="YieldType" required="N"/>
   <field name="Yield" required="N"/>
   <field name="YieldCalcDate" required="N"/>
   <field name="YieldRedemptionDate" required="N"/>
   <field name="YieldRedemptionPrice" required="N"/>
   <field name="YieldRedemptionPriceType" required="N"/>
  </component>
  <component name="SpreadOrBenchmarkCurveData">
   <field name="Spread" required="N"/>
   <field name="BenchmarkCurveCurrency" required="N"/>
   <field name="BenchmarkCurveName" required="N"/>
   <field name="BenchmarkCurvePoint" required="N"/>
   <field name="BenchmarkPrice" required="N"/>
   <field name="BenchmarkPriceType" required="N"/>
   <field name="BenchmarkSecurityID" required="N"/>
   <field name="BenchmarkSecurityIDSource" required="N"/>
  </component>
 </components>
 <fields>
  <field number="1" name="Account" type="STRING"/>
  <field number="6" name="AvgPx" type="PRICE"/>
  <field number="7" name="BeginSeqNo" type="SEQNUM"/>
  <field number="8" name="BeginString" type="STRING"/>
  <field number="9" name="BodyLength" type="LENGTH"/>
  <field number="10" name="CheckSum" type="STRING"/>
  <field number="11" name="ClOrdID" type="STRING"/>
  <field number="12" name="Commission" type="AMT"/>
  <field number="13" name="CommType" type="CHAR">
   <value enum="1" description="PER_UNIT"/>
   <value enum="2" description="PERCENTAGE"/>
   <value enum="3" description="ABSOLUTE"/>
   <value enum="4" description="4"/>
   <value enum="5" description="5"/>
   <value enum="6" description="POINTS_PER_BOND_OR_CONTRACT_SUPPLY_CONTRACTMULTIPLIER"/>
  </field>
  <field number="14" name="CumQty" type="QTY"/>
  <field number="15" name="Currency" type="CURRENCY"/>
  <field number="16" name="EndSeqNo" type="SEQNUM"/>
  <field number="17" name="ExecID" type="STRING"/>
  <field number="18" name="ExecInst" type="MULTIPLEVALUESTRING">
   <value enum="1" description="NOT_HELD"/>
   <value enum="2" description="WORK"/>
   <value enum="3" description="GO_ALONG"/>
   <value enum="4" description="OVER_THE_DAY"/>
   <value enum="5" description="HELD"/>
   <value enum="6" description="PARTICIPATE_DONT_INITIATE"/>
   <value enum="7" description="STRICT_SCALE"/>
   <value enum="8" description="TRY_TO_SCALE"/>
   <value enum="9" description="STAY_ON_BIDSIDE"/>
   <value enum="0" description="STAY_ON_OFFERSIDE"/>
   <value enum="A" description="NO_CROSS"/>
   <value enum="B" description="OK_TO_CROSS"/>
   <value enum="C" description="CALL_FIRST"/>
   <value enum="D" description="PERCENT_OF_VOLUME"/>
   <value enum="E" description="DO_NOT_INCREASE"/>
   <value enum="F" description="DO_NOT_REDUCE"/>
   <value enum="G" description="ALL_OR_NONE"/>
   <value enum="H" description="REINSTATE_ON_SYSTEM_FAILURE"/>
   <value enum="I" description="INSTITUTIONS_ONLY"/>
   <value enum="J" description="REINSTATE_ON_TRADING_HALT"/>
   <value enum="K" description="CANCEL_ON_TRADING_HALT"/>
   <value enum="L" description="LAST_PEG"/>
   <value enum="M" description="MID_PRICE_PEG"/>
   <value enum="N" description="NON_NEGOTIABLE"/>
   <value enum="O" description="OPENING_PEG"/>
   <value enum="P" description="MARKET_PEG"/>
   <value enum="Q" description="CANCEL_ON_SYSTEM_FAILURE"/>
   <value enum="R" description="PRIMARY_PEG"/>
   <value enum="S" description="SUSPEND"/>
   <value enum="U" description="CUSTOMER_DISPLAY_INSTRUCTION"/>
   <value enum="V" description="NETTING"/>
   <value enum="W" description="PEG_TO_VWAP"/>
   <value enum="X" description="TRADE_ALONG"/>
   <value enum="Y" description="TRY_TO_STOP"/>
   <value enum="Z" description="CANCEL_IF_NOT_BEST"/>
   <value enum="a" description="TRAILING_STOP_PEG"/>
   <value enum="b" description="STRICT_LIMIT"/>
   <value enum="c" description="IGNORE_PRICE_VALIDITY_CHECKS"/>
   <value enum="d" description="PEG_TO_LIMIT_PRICE"/>
   <value enum="e" description="WORK_TO_TARGET_STRATEGY"/>
  </field>
  <field number="19" name="ExecRefID" type="STRING"/>
  <field number="21" name="HandlInst" type="CHAR">
   <value enum="1" description="AUTOMATED_EXECUTION_ORDER_PRIVATE_NO_BROKER_INTERVENTION"/>
   <value enum="2" description="AUTOMATED_EXECUTION_ORDER_PUBLIC_BROKER_INTERVENTION_OK"/>
   <value enum="3" description="MANUAL_ORDER_BEST_EXECUTION"/>
  </field>
  <field number="22" name="SecurityIDSource" type="STRING">
   <value enum="1" description="CUSIP"/>
   <value enum="2" description="SEDOL"/>
   <value enum="3" description="QUIK"/>
   <value enum="4" description="ISIN_NUMBER"/>
   <value enum="5" description="RIC_CODE"/>
   <value enum="6" description="ISO_CURRENCY_CODE"/>
   <value enum="7" description="ISO_COUNTRY_CODE"/>
   <value enum="8" description="EXCHANGE_SYMBOL"/>
   <value enum="9" description="CONSOLIDATED_TAPE_ASSOCIATION"/>
   <value enum="A" description="BLOOMBERG_SYMBOL"/>
   <value enum="B" description="WERTPAPIER"/>
   <value enum="C" description="DUTCH"/>
   <value enum="D" description="VALOREN"/>
   <value enum="E" description="SICOVAM"/>
   <value enum="F" description="BELGIAN"/>
   <value enum="G" description="COMMON"/>
   <value enum="H" description="CLEARING_HOUSE"/>
   <value enum="I" description="ISDA_FPML_PRODUCT_SPECIFICATION"/>
   <value enum="J" description="OPTIONS_PRICE_REPORTING_AUTHORITY"/>
  </field>
  <field number="23" name="IOIID" type="STRING"/>
  <field number="29" name="LastCapacity" type="CHAR">
   <value enum="1" description="AGENT"/>
   <value enum="2" description="CROSS_AS_AGENT"/>
   <value enum="3" description="CROSS_AS_PRINCIPAL"/>
   <value enum="4" description="PRINCIPAL"/>
  </field>
  <field number="30" name="LastMkt" type="EXCHANGE"/>
  <field number="31" name="LastPx" type="PRICE"/>
  <field number="32" name="LastQty" type="QTY"/>
  <field number="33" name="NoLinesOfText" type="NUMINGROUP"/>
  <field number="34" name="MsgSeqNum" type="SEQNUM"/>
  <field number="35" name="MsgType" type="STRING">
   <value enum="0" description="HEARTBEAT"/>
   <value enum="1" description="TEST_REQUEST"/>
   <value enum="2" description="RESEND_REQUEST"/>
   <value enum="3" description="REJECT"/>
   <value enum="4" description="SEQUENCE_RESET"/>
   <value enum="5" description="LOGOUT"/>
   <value enum="8" description="EXECUTION_REPORT"/>
   <value enum="9" description="ORDER_CANCEL_REJECT"/>
   <value enum="A" description="LOGON"/>
   <value enum="B" description="NEWS"/>
   <value enum="D" description="ORDER_SINGLE"/>
   <value enum="F" description="ORDER_CANCEL_REQUEST"/>
   <value enum="G" description="ORDER_CANCEL_REPLACE_REQUEST"/>
   <value enum="H" description="ORDER_STATUS_REQUEST"/>
   <value enum="V" description="MARKET_DATA_REQUEST"/>
   <value enum="W" description="MARKET_DATA_SNAPSHOT_FULL_REFRESH"/>
   <value enum="X" description="MARKET_DATA_INCREMENTAL_REFRESH"/>
   <value enum="Y" description="MARKET_DATA_REQUEST_REJECT"/>
   <value enum="Z" description="QUOTE_CANCEL"/>
   <value enum="a" description="QUOTE_STATUS_REQUEST"/>
   <value enum="b" description="MASS_QUOTE_ACKNOWLEDGEMENT"/>
   <value enum="e" description="SECURITY_STATUS_REQUEST"/>
   <value enum="f" description="SECURITY_STATUS"/>
   <value enum="i" description="MASS_QUOTE"/>
   <value enum="j" description="BUSINESS_MESSAGE_REJECT"/>
   <value enum="q" description="ORDER_MASS_CANCEL_REQUEST"/>
   <value enum="r" description="ORDER_MASS_CANCEL_REPORT"/>
   <value enum="x" description="SECURITY_LIST_REQUEST"/>
   <value enum="y" description="SECURITY_LIST"/>
   <value enum="AD" description="TRADE_CAPTURE_REPORT_REQUEST"/>
   <value enum="AE" description="TRADE_CAPTURE_REPORT"/>
   <value enum="AF" description="ORDER_MASS_STATUS_REQUEST"/>
   <value enum="AN" description="REQUEST_FOR_POSITIONS"/>
   <value enum="AO" description="REQUEST_FOR_POSITIONS_ACK"/>
   <value enum="AP" description="POSITION_REPORT"/>
   <value enum="AQ" description="TRADE_CAPTURE_REPORT_REQUEST_ACK"/>
   <value enum="AR" description="TRADE_CAPTURE_REPORT_ACK"/>
  </field>
  <field number="36" name="NewSeqNo" type="SEQNUM"/>
  <field number="37" name="OrderID" type="STRING"/>
  <field number="38" name="OrderQty" type="QTY"/>
  <field number="39" name="OrdStatus" type="CHAR">
   <value enum="0" description="NEW"/>
   <value enum="1" description="PARTIALLY_FILLED"/>
   <value enum="2" description="FILLED"/>
   <value enum="3" description="DONE_FOR_DAY"/>
   <value enum="4" description="CANCELED"/>
   <value enum="6" description="PENDING_CANCEL"/>
   <value enum="7" description="STOPPED"/>
   <value enum="8" description="REJECTED"/>
   <value enum="9" description="SUSPENDED"/>
   <value enum="A" description="PENDING_NEW"/>
   <value enum="B" description="CALCULATED"/>
   <value enum="C" description="EXPIRED"/>
   <value enum="D" description="ACCEPTED_FOR_BIDDING"/>
   <value enum="E" description="PENDING_REPLACE"/>
  </field>
  <field number="40" name="OrdType" type="CHAR">
   <value enum="1" description="MARKET"/>
   <value enum="2" description="LIMIT"/>
   <value enum="3" description="STOP"/>
   <value enum="4" description="STOP_LIMIT"/>
   <value enum="6" description="WITH_OR_WITHOUT"/>
   <value enum="7" description="LIMIT_OR_BETTER"/>
   <value enum="8" description="LIMIT_WITH_OR_WITHOUT"/>
   <value enum="9" description="ON_BASIS"/>
   <value enum="D" description="PREVIOUSLY_QUOTED"/>
   <value enum="E" description="PREVIOUSLY_INDICATED"/>
   <value enum="G" description="FOREX"/>
   <value enum="I" description="FUNARI"/>
   <value enum="J" description="MARKET_IF_TOUCHED"/>
   <value enum="K" description="MARKET_WITH_LEFTOVER_AS_LIMIT"/>
   <value enum="L" description="PREVIOUS_FUND_VALUATION_POINT"/>
   <value enum="M" description="NEXT_FUND_VALUATION_POINT"/>
   <value enum="P" description="PEGGED"/>
  </field>
  <field number="41" name="OrigClOrdID" type="STRING"/>
  <field number="42" name="OrigTime" type="UTCTIMESTAMP"/>
  <field number="43" name="PossDupFlag" type="BOOLEAN">
   <value enum="Y" description="YES"/>
   <value enum="N" description="NO"/>
  </field>
  <field number="44" name="Price" type="PRICE"/>
  <field number="45" name="RefSeqNum" type="SEQNUM"/>
  <field number="48" name="SecurityID" type="STRING"/>
  <field number="49" name="SenderCompID" type="STRING"/>
  <field number="50" name="SenderSubID" type="STRING"/>
  <field number="52" name="SendingTime" type="UTCTIMESTAMP"/>
  <field number="54" name="Side" type="CHAR">
   <value enum="1" description="BUY"/>
   <value enum="2" description="SELL"/>
   <value enum="3" description="BUY_MINUS"/>
   <value enum="4" description="SELL_PLUS"/>
   <value enum="5" description="SELL_SHORT"/>
   <value enum="6" description="SELL_SHORT_EXEMPT"/>
   <value enum="7" description="UNDISCLOSED"/>
   <value enum="8" description="CROSS"/>
   <value enum="9" description="CROSS_SHORT"/>
   <value enum="A" description="CROSS_SHORT_EXEMPT"/>
   <value enum="B" description="AS_DEFINED"/>
   <value enum="C" description="OPPOSITE"/>
   <value enum="D" description="SUBSCRIBE"/>
   <value enum="E" description="REDEEM"/>
   <value enum="F" description="LEND"/>
   <value enum="G" description="BORROW"/>
  </field>
  <field number="55" name="Symbol" type="STRING"/>
  <field number="56" name="TargetCompID" type="STRING"/>
  <field number="57" name="TargetSubID" type="STRING"/>
  <field number="58" name="Text" type="STRING"/>
  <field number="59" name="TimeInForce" type="CHAR">
   <value enum="0" description="DAY"/>
   <value enum="1" description="GOOD_TILL_CANCEL"/>
   <value enum="2" description="AT_THE_OPENING"/>
   <value enum="3" description="IMMEDIATE_OR_CANCEL"/>
   <value enum="4" description="FILL_OR_KILL"/>
   <value enum="5" description="GOOD_TILL_CROSSING"/>
   <value enum="6" description="GOOD_TILL_DATE"/>
   <value enum="7" description="AT_THE_CLOSE"/>
  </field>
  <field number="60" name="TransactTime" type="UTCTIMESTAMP"/>
  <field number="61" name="Urgency" type="CHAR">
   <value enum="0" description="NORMAL"/>
   <value enum="1" description="FLASH"/>
   <value enum="2" description="BACKGROUND"/>
  </field>
  <field number="62" name="ValidUntilTime" type="UTCTIMESTAMP"/>
  <field number="63" name="SettlType" type="CHAR">
   <value enum="0" description="REGULAR"/>
   <value enum="1" description="CASH"/>
   <value enum="2" description="NEXT_DAY"/>
   <value enum="3" description="T_PLUS_2"/>
   <value enum="4" description="T_PLUS_3"/>
   <value enum="5" description="T_PLUS_4"/>
   <value enum="6" description="FUTURE"/>
   <value enum="7" description="WHEN_AND_IF_ISSUED"/>
   <value enum="8" description="SELLERS_OPTION"/>
   <value enum="9" description="T_PLUS_5"/>
  </field>
  <field number="64" name="SettlDate" type="LOCALMKTDATE"/>
  <field number="65" name="SymbolSfx" type="STRING"/>
  <field number="66" name="ListID" type="STRING"/>
  <field number="70" name="AllocID" type="STRING"/>
  <field number="75" name="TradeDate" type="LOCALMKTDATE"/>
  <field number="77" name="PositionEffect" type="CHAR">
   <value enum="O" description="OPEN"/>
   <value enum="C" description="CLOSE"/>
   <value enum="R" description="ROLLED"/>
   <value enum="F" description="FIFO"/>
  </field>
  <field number="78" name="NoAllocs" type="NUMINGROUP"/>
  <field number="79" name="AllocAccount" type="STRING"/>
  <field number="80" name="AllocQty" type="QTY"/>
  <field number="81" name="ProcessCode" type="CHAR">
   <value enum="0" description="REGULAR"/>
   <value enum="1" description="SOFT_DOLLAR"/>
   <value enum="2" description="STEP_IN"/>
   <value enum="3" description="STEP_OUT"/>
   <value enum="4" description="SOFT_DOLLAR_STEP_IN"/>
   <value enum="5" description="SOFT_DOLLAR_STEP_OUT"/>
   <value enum="6" description="PLAN_SPONSOR"/>
  </field>
  <field number="89" name="Signature" type="DATA"/>
  <field number="90" name="SecureDataLen" type="LENGTH"/>
  <field number="91" name="SecureData" type="DATA"/>
  <field number="93" name="SignatureLength" type="LENGTH"/>
  <field number="95" name="RawDataLength" type="LENGTH"/>
  <field number="96" name="RawData" type="DATA"/>
  <field number="97" name="PossResend" type="BOOLEAN">
   <value enum="Y" description="YES"/>
   <value enum="N" description="NO"/>
  </field>
  <field number="98" name="EncryptMethod" type="INT">
   <value enum="0" description="NONE"/>
   <value enum="1" description="PKCS"/>
   <value enum="2" description="DES"/>
   <value enum="3" description="PKCS_DES"/>
   <value enum="4" description="PGP_DES"/>
   <value enum="5" description="PGP_DES_MD5"/>
   <value enum="6" description="PEM_DES_MD5"/>
  </field>
  <field number="99" name="StopPx" type="PRICE"/>
  <field number="100" name="ExDestination" type="EXCHANGE"/>
  <field number="102" name="CxlRejReason" type="INT">
   <value enum="0" description="TOO_LATE_TO_CANCEL"/>
   <value enum="1" description="UNKNOWN_ORDER"/>
   <value enum="2" description="BROKER"/>
   <value enum="3" description="ORDER_ALREADY_IN_PENDING_CANCEL_OR_PENDING_REPLACE_STATUS"/>
   <value enum="4" description="UNABLE_TO_PROCESS_ORDER_MASS_CANCEL_REQUEST"/>
   <value enum="5" description="ORIGORDMODTIME"/>
   <value enum="6" description="DUPLICATE_CLORDID"/>
   <value enum="99" description="OTHER"/>
  </field>
  <field number="103" name="OrdRejReason" type="INT">
   <value enum="0" description="BROKER"/>
   <value enum="1" description="UNKNOWN_SYMBOL"/>
   <value enum="2" description="EXCHANGE_CLOSED"/>
   <value enum="3" description="ORDER_EXCEEDS_LIMIT"/>
   <value enum="4" description="TOO_LATE_TO_ENTER"/>
   <value enum="5" description="UNKNOWN_ORDER"/>
   <value enum="6" description="DUPLICATE_ORDER"/>
   <value enum="7" description="DUPLICATE_OF_A_VERBALLY_COMMUNICATED_ORDER"/>
   <value enum="8" description="STALE_ORDER"/>
   <value enum="9" description="TRADE_ALONG_REQUIRED"/>
   <value enum="10" description="INVALID_INVESTOR_ID"/>
   <value enum="11" description="UNSUPPORTED_ORDER_CHARACTERISTIC12_SURVEILLENCE_OPTION"/>
   <value enum="13" description="INCORRECT_QUANTITY"/>
   <value enum="14" description="INCORRECT_ALLOCATED_QUANTITY"/>
   <value enum="15" description="UNKNOWN_ACCOUNT"/>
   <value enum="99" description="OTHER"/>
  </field>
  <field number="106" name="Issuer" type="STRING"/>
  <field number="107" name="SecurityDesc" type="STRING"/>
  <field number="108" name="HeartBtInt" type="INT"/>
  <field number="110" name="MinQty" type="QTY"/>
  <field number="111" name="MaxFloor" type="QTY"/>
  <field number="112" name="TestReqID" type="STRING"/>
  <field number="113" name="ReportToExch" type="BOOLEAN">
   <value enum="Y" description="YES"/>
   <value enum="N" description="NO"/>
  </field>
  <field number="114" name="LocateReqd" type="BOOLEAN">
   <value enum="Y" description="YES"/>
   <value enum="N" description="NO"/>
  </field>
  <field number="115" name="OnBehalfOfCompID" type="STRING"/>
  <field number="116" name="OnBehalfOfSubID" type="STRING"/>
  <field number="117" name="QuoteID" type="STRING"/>
  <field number="118" name="NetMoney" type="AMT"/>
  <field number="119" name="SettlCurrAmt" type="AMT"/>
  <field number="120" name="SettlCurrency" type="CURRENCY"/>
  <field number="121" name="ForexReq" type="BOOLEAN">
   <value enum="Y" description="YES"/>
   <value enum="N" description="NO"/>
  </field>
  <field number="122" name="OrigSendingTime" type="UTCTIMESTAMP"/>
  <field number="123" name="GapFillFlag" type="BOOLEAN">
   <value enum="Y" description="YES"/>
   <value enum="N" description="NO"/>
  </field>
  <field number="126" name="ExpireTime" type="UTCTIMESTAMP"/>
  <field number="128" name="DeliverToCompID" type="STRING"/>
  <field number="129" name="DeliverToSubID" type="STRING"/>
  <field number="131" name="QuoteReqID" type="STRING"/>
  <field number="132" name="BidPx" type="PRICE"/>
  <field number="133" name="OfferPx" type="PRICE"/>
  <field number="134" name="BidSize" type="QTY"/>
  <field number="135" name="OfferSize" type="QTY"/>
  <field number="136" name="NoMiscFees" type="NUMINGROUP"/>
  <field number="137" name="MiscFeeAmt" type="AMT"/>
  <field number="138" name="MiscFeeCurr" type="CURRENCY"/>
  <field number="139" name="MiscFeeType" type="CHAR">
   <value enum="1" description="REGULATORY"/>
   <value enum="2" description="TAX"/>
   <value enum="3" description="LOCAL_COMMISSION"/>
   <value enum="4" description="EXCHANGE_FEES"/>
   <value enum="5" description="STAMP"/>
   <value enum="6" description="LEVY"/>
   <value enum="7" description="OTHER"/>
   <value enum="8" description="MARKUP"/>
   <value enum="9" description="CONSUMPTION_TAX"/>
   <value enum="10" description="PER_TRANSACTION"/>
   <value enum="11" description="CONVERSION"/>
   <value enum="12" description="AGENT"/>
  </field>
  <field number="140" name="PrevClosePx" type="PRICE"/>
  <field number="141" name="ResetSeqNumFlag" type="BOOLEAN">
   <value enum="Y" description="YES"/>
   <value enum="N" description="NO"/>
  </field>
  <field number="142" name="SenderLocationID" type="STRING"/>
  <field number="143" name="TargetLocationID" type="STRING"/>
  <field number="144" name="OnBehalfOfLocationID" type="STRING"/>
  <field number="145" name="DeliverToLocationID" type="STRING"/>
  <field number="146" name="NoRelatedSym" type="NUMINGROUP"/>
  <field number="148" name="Headline" type="STRING"/>
  <field number="149" name="URLLink" type="STRING"/>
  <field number="150" name="ExecType" type="CHAR">
   <value enum="0" description="NEW"/>
   <value enum="3" description="DONE_FOR_DAY"/>
   <value enum="4" description="CANCELED"/>
   <value enum="5" description="REPLACE"/>
   <value enum="6" description="PENDING_CANCEL"/>
   <value enum="7" description="STOPPED"/>
   <value enum="8" description="REJECTED"/>
   <value enum="9" description="SUSPENDED"/>
   <value enum="A" description="PENDING_NEW"/>
   <value enum="B" description="CALCULATED"/>
   <value enum="C" description="EXPIRED"/>
   <value enum="D" description="RESTATED"/>
   <value enum="E" description="PENDING_REPLACE"/>
   <value enum="F" description="TRADE"/>
   <value enum="G" description="TRADE_CORRECT"/>
   <value enum="H" description="TRADE_CANCEL"/>
   <value enum="I" description="ORDER_STATUS"/>
  </field>
  <field number="151" name="LeavesQty" type="QTY"/>
  <field number="152" name="CashOrderQty" type="QTY"/>
  <field number="155" name="SettlCurrFxRate" type="FLOAT"/>
  <field number="156" name="SettlCurrFxRateCalc" type="CHAR">
   <value enum="M" description="MULTIPLY"/>
   <value enum="D" description="DIVIDE"/>
  </field>
  <field number="157" name="NumDaysInterest" type="INT"/>
  <field number="158" name="AccruedInterestRate" type="PERCENTAGE"/>
  <field number="159" name="AccruedInterestAmt" type="AMT"/>
  <field number="167" name="SecurityType" type="STRING">
   <value enum="FUT" description="FUTURE"/>
   <value enum="OPT" description="OPTION"/>
   <value enum="EUSUPRA" description="EURO_SUPRANATIONAL_COUPONS"/>
   <value enum="FAC" description="FEDERAL_AGENCY_COUPON"/>
   <value enum="FADN" description="FEDERAL_AGENCY_DISCOUNT_NOTE"/>
   <value enum="PEF" description="PRIVATE_EXPORT_FUNDING"/>
   <value enum="SUPRA" description="USD_SUPRANATIONAL_COUPONS"/>
   <value enum="CORP" description="CORPORATE_BOND"/>
   <value enum="CPP" description="CORPORATE_PRIVATE_PLACEMENT"/>
   <value enum="CB" description="CONVERTIBLE_BOND"/>
   <value enum="DUAL" description="DUAL_CURRENCY"/>
   <value enum="EUCORP" description="EURO_CORPORATE_BOND"/>
   <value enum="XLINKD" description="INDEXED_LINKED"/>
   <value enum="STRUCT" description="STRUCTURED_NOTES"/>
   <value enum="YANK" description="YANKEE_CORPORATE_BOND"/>
   <value enum="FOR" description="FOREIGN_EXCHANGE_CONTRACT"/>
   <value enum="CS" description="COMMON_STOCK"/>
   <value enum="PS" description="PREFERRED_STOCK"/>
   <value enum="BRADY" description="BRADY_BOND"/>
   <value enum="EUSOV" description="EURO_SOVEREIGNS"/>
   <value enum="TBOND" description="US_TREASURY_BOND"/>
   <value enum="TINT" description="INTEREST_STRIP_FROM_ANY_BOND_OR_NOTE"/>
   <value enum="TIPS" description="TREASURY_INFLATION_PROTECTED_SECURITIES"/>
   <value enum="TCAL" description="PRINCIPAL_STRIP_OF_A_CALLABLE_BOND_OR_NOTE"/>
   <value enum="TPRN" description="PRINCIPAL_STRIP_FROM_A_NON_CALLABLE_BOND_OR_NOTE"/>
   <value enum="UST" description="US_TREASURY_NOTE_UST"/>
   <value enum="USTB" description="US_TREASURY_BILL_USTB"/>
   <value enum="TNOTE" description="US_TREASURY_NOTE_TNOTE"/>
   <value enum="TBILL" description="US_TREASURY_BILL_TBILL"/>
   <value enum="REPO" description="REPURCHASE"/>
   <value enum="FORWARD" description="FORWARD"/>
   <value enum="BUYSELL" description="BUY_SELLBACK"/>
   <value enum="SECLOAN" description="SECURITIES_LOAN"/>
   <value enum="SECPLEDGE" description="SECURITIES_PLEDGE"/>
   <value enum="TERM" description="TERM_LOAN"/>
   <value enum="RVLV" description="REVOLVER_LOAN"/>
   <value enum="RVLVTRM" description="REVOLVER_TERM_LOAN"/>
   <value enum="BRIDGE" description="BRIDGE_LOAN"/>
   <value enum="LOFC" description="LETTER_OF_CREDIT"/>
   <value enum="SWING" description="SWING_LINE_FACILITY"/>
   <value enum="DINP" description="DEBTOR_IN_POSSESSION"/>
   <value enum="DEFLTED" description="DEFAULTED"/>
   <value enum="WITHDRN" description="WITHDRAWN"/>
   <value enum="REPLACD" description="REPLACED"/>
   <value enum="MATURED" description="MATURED"/>
   <value enum="AMENDED" description="AMENDED_RESTATED"/>
   <value enum="RETIRED" description="RETIRED"/>
   <value enum="BA" description="BANKERS_ACCEPTANCE"/>
   <value enum="BN" description="BANK_NOTES"/>
   <value enum="BOX" description="BILL_OF_EXCHANGES"/>
   <value enum="CD" description="CERTIFICATE_OF_DEPOSIT"/>
   <value enum="CL" description="CALL_LOANS"/>
   <value enum="CP" description="COMMERCIAL_PAPER"/>
   <value enum="DN" description="DEPOSIT_NOTES"/>
   <value enum="EUCD" description="EURO_CERTIFICATE_OF_DEPOSIT"/>
   <value enum="EUCP" description="EURO_COMMERCIAL_PAPER"/>
   <value enum="LQN" description="LIQUIDITY_NOTE"/>
   <value enum="MTN" description="MEDIUM_TERM_NOTES"/>
   <value enum="ONITE" description="OVERNIGHT"/>
   <value enum="PN" description="PROMISSORY_NOTE"/>
   <value enum="PZFJ" description="PLAZOS_FIJOS"/>
   <value enum="STN" description="SHORT_TERM_LOAN_NOTE"/>
   <value enum="TD" description="TIME_DEPOSIT"/>
   <value enum="XCN" description="EXTENDED_COMM_NOTE"/>
   <value enum="YCD" description="YANKEE_CERTIFICATE_OF_DEPOSIT"/>
   <value enum="ABS" description="ASSET_BACKED_SECURITIES"/>
   <value enum="CMBS" description="CORP_MORTGAGE_BACKED_SECURITIES"/>
   <value enum="CMO" description="COLLATERALIZED_MORTGAGE_OBLIGATION"/>
   <value enum="IET" description="IOETTE_MORTGAGE"/>
   <value enum="MBS" description="MORTGAGE_BACKED_SECURITIES"/>
   <value enum="MIO" description="MORTGAGE_INTEREST_ONLY"/>
   <value enum="MPO" description="MORTGAGE_PRINCIPAL_ONLY"/>
   <value enum="MPP" description="MORTGAGE_PRIVATE_PLACEMENT"/>
   <value enum="MPT" description="MISCELLANEOUS_PASS_THROUGH"/>
   <value enum="PFAND" description="PFANDBRIEFE"/>
   <value enum="TBA" description="TO_BE_ANNOUNCED"/>
   <value enum="AN" description="OTHER_ANTICIPATION_NOTES_BAN_GAN_ETC"/>
   <value enum="COFO" description="CERTIFICATE_OF_OBLIGATION"/>
   <value enum="COFP" description="CERTIFICATE_OF_PARTICIPATION"/>
   <value enum="GO" description="GENERAL_OBLIGATION_BONDS"/>
   <value enum="MT" description="MANDATORY_TENDER"/>
   <value enum="RAN" description="REVENUE_ANTICIPATION_NOTE"/>
   <value enum="REV" description="REVENUE_BONDS"/>
   <value enum="SPCLA" description="SPECIAL_ASSESSMENT"/>
   <value enum="SPCLO" description="SPECIAL_OBLIGATION"/>
   <value enum="SPCLT" description="SPECIAL_TAX"/>
   <value enum="TAN" description="TAX_ANTICIPATION_NOTE"/>
   <value enum="TAXA" description="TAX_ALLOCATION"/>
   <value enum="TECP" description="TAX_EXEMPT_COMMERCIAL_PAPER"/>
   <value enum="TRAN" description="TAX_REVENUE_ANTICIPATION_NOTE"/>
   <value enum="VRDN" description="VARIABLE_RATE_DEMAND_NOTE"/>
   <value enum="WAR" description="WARRANT"/>
   <value enum="MF" description="MUTUAL_FUND"/>
   <value enum="MLEG" description="MULTI_LEG_INSTRUMENT"/>
   <value enum="NONE" description="NO_SECURITY_TYPE"/>
  </field>
  <field number="168" name="EffectiveTime" type="UTCTIMESTAMP"/>
  <field number="188" name="BidSpotRate" type="PRICE"/>
  <field number="189" name="BidForwardPoints" type="PRICEOFFSET"/>
  <field number="190" name="OfferSpotRate" type="PRICE"/>
  <field number="191" name="OfferForwardPoints" type="PRICEOFFSET"/>
  <field number="192" name="OrderQty2" type="QTY"/>
  <field number="193" name="SettlDate2" type="LOCALMKTDATE"/>
  <field number="194" name="LastSpotRate" type="PRICE"/>
  <field number="195" name="LastForwardPoints" type="PRICEOFFSET"/>
  <field number="198" name="SecondaryOrderID" type="STRING"/>
  <field number="200" name="MaturityMonthYear" type="MONTHYEAR"/>
  <field number="201" name="PutOrCall" type="INT">
   <value enum="0" description="PUT"/>
   <value enum="1" description="CALL"/>
  </field>
  <field number="202" name="StrikePrice" type="PRICE"/>
  <field number="203" name="CoveredOrUncovered" type="INT">
   <value enum="0" description="COVERED"/>
   <value enum="1" description="UNCOVERED"/>
  </field>
  <field number="206" name="OptAttribute" type="CHAR"/>
  <field number="207" name="SecurityExchange" type="EXCHANGE"/>
  <field number="210" name="MaxShow" type="QTY"/>
  <field number="211" name="PegOffsetValue" type="FLOAT"/>
  <field number="212" name="XmlDataLen" type="LENGTH"/>
  <field number="213" name="XmlData" type="DATA"/>
  <field number="215" name="NoRoutingIDs" type="NUMINGROUP"/>
  <field number="216" name="RoutingType" type="INT">
   <value enum="1" description="TARGET_FIRM"/>
   <value enum="2" description="TARGET_LIST"/>
   <value enum="3" description="BLOCK_FIRM"/>
   <value enum="4" description="BLOCK_LIST"/>
  </field>
  <field number="217" name="RoutingID" type="STRING"/>
  <field number="218" name="Spread" type="PRICEOFFSET"/>
  <field number="220" name="BenchmarkCurveCurrency" type="CURRENCY"/>
  <field number="221" name="BenchmarkCurveName" type="STRING"/>
  <field number="222" name="BenchmarkCurvePoint" type="STRING"/>
  <field number="223" name="CouponRate" type="PERCENTAGE"/>
  <field number="224" name="CouponPaymentDate" type="LOCALMKTDATE"/>
  <field number="225" name="IssueDate" type="LOCALMKTDATE"/>
  <field number="226" name="RepurchaseTerm" type="INT"/>
  <field number="227" name="RepurchaseRate" type="PERCENTAGE"/>
  <field number="228" name="Factor" type="FLOAT"/>
  <field number="229" name="TradeOriginationDate" type="LOCALMKTDATE"/>
  <field number="230" name="ExDate" type="LOCALMKTDATE"/>
  <field number="231" name="ContractMultiplier" type="FLOAT"/>
  <field number="232" name="NoStipulations" type="NUMINGROUP"/>
  <field number="233" name="StipulationType" type="STRING">
   <value enum="AMT" description="AMT"/>
   <value enum="AUTOREINV" description="AUTO_REINVESTMENT_AT_RATE_OR_BETTER"/>
   <value enum="BANKQUAL" description="BANK_QUALIFIED"/>
   <value enum="BGNCON" description="BARGAIN_CONDITIONS_SEE"/>
   <value enum="COUPON" description="COUPON_RANGE"/>
   <value enum="CURRENCY" description="ISO_CURRENCY_CODE"/>
   <value enum="CUSTOMDATE" description="CUSTOM_START_END_DATE"/>
   <value enum="GEOG" description="GEOGRAPHICS_AND_RANGE"/>
   <value enum="HAIRCUT" description="VALUATION_DISCOUNT"/>
   <value enum="INSURED" description="INSURED"/>
   <value enum="ISSUE" description="YEAR_OR_YEAR_MONTH_OF_ISSUE"/>
   <value enum="ISSUER" description="ISSUERS_TICKER"/>
   <value enum="ISSUESIZE" description="ISSUE_SIZE_RANGE"/>
   <value enum="LOOKBACK" description="LOOKBACK_DAYS"/>
   <value enum="LOT" description="EXPLICIT_LOT_IDENTIFIER"/>
   <value enum="LOTVAR" description="LOT_VARIANCE"/>
   <value enum="MAT" description="MATURITY_YEAR_AND_MONTH"/>
   <value enum="MATURITY" description="MATURITY_RANGE"/>
   <value enum="MAXSUBS" description="MAXIMUM_SUBSTITUTIONS"/>
   <value enum="MINQTY" description="MINIMUM_QUANTITY"/>
   <value enum="MININCR" description="MINIMUM_INCREMENT"/>
   <value enum="MINDNOM" description="MINIMUM_DENOMINATION"/>
   <value enum="PAYFREQ" description="PAYMENT_FREQUENCY_CALENDAR"/>
   <value enum="PIECES" description="NUMBER_OF_PIECES"/>
   <value enum="PMAX" description="POOLS_MAXIMUM"/>
   <value enum="PPM" description="POOLS_PER_MILLION"/>
   <value enum="PPL" description="POOLS_PER_LOT"/>
   <value enum="PPT" description="POOLS_PER_TRADE"/>
   <value enum="PRICE" description="PRICE_RANGE"/>
   <value enum="PRICEFREQ" description="PRICING_FREQUENCY"/>
   <value enum="PROD" description="PRODUCTION_YEAR"/>
   <value enum="PROTECT" description="CALL_PROTECTION"/>
   <value enum="PURPOSE" description="PURPOSE"/>
   <value enum="PXSOURCE" description="BENCHMARK_PRICE_SOURCE"/>
   <value enum="RATING" description="RATING_SOURCE_AND_RANGE"/>
   <value enum="REDEMPTION" description="TYPE_OF_REDEMPTION_VALUES_ARE_NONCALLABLE_CALLABLE_PREFUNDED_ESCROWEDTOMATURITY_PUTABLE_CONVERTIBLE"/>
   <value enum="RESTRICTED" description="RESTRICTED"/>
   <value enum="SECTOR" description="MARKET_SECTOR"/>
   <value enum="SECTYPE" description="SECURITYTYPE_INCLUDED_OR_EXCLUDED"/>
   <value enum="STRUCT" description="STRUCTURE"/>
   <value enum="SUBSFREQ" description="SUBSTITUTIONS_FREQUENCY"/>
   <value enum="SUBSLEFT" description="SUBSTITUTIONS_LEFT"/>
   <value enum="TEXT" description="FREEFORM_TEXT"/>
   <value enum="TRDVAR" description="TRADE_VARIANCE"/>
   <value enum="WAC" description="WEIGHTED_AVERAGE_COUPONVALUE_IN_PERCENT"/>
   <value enum="WAL" description="WEIGHTED_AVERAGE_LIFE_COUPON_VALUE_IN_PERCENT"/>
   <value enum="WALA" description="WEIGHTED_AVERAGE_LOAN_AGE_VALUE_IN_MONTHS"/>
   <value enum="WAM" description="WEIGHTED_AVERAGE_MATURITY_VALUE_IN_MONTHS"/>
   <value enum="WHOLE" description="WHOLE_POOL"/>
   <value enum="YIELD" description="YIELD_RANGE"/>
  </field>
  <field number="234" name="StipulationValue" type="STRING"/>
  <field number="235" name="YieldType" type="STRING">
   <value enum="AFTERTAX" description="AFTER_TAX_YIELD"/>
   <value enum="ANNUAL" description="ANNUAL_YIELD"/>
   <value enum="ATISSUE" description="YIELD_AT_ISSUE"/>
   <value enum="AVGMATURITY" description="YIELD_TO_AVERAGE_MATURITY"/>
   <value enum="BOOK" description="BOOK_YIELD"/>
   <value enum="CALL" description="YIELD_TO_NEXT_CALL"/>
   <value enum="CHANGE" description="YIELD_CHANGE_SINCE_CLOSE"/>
   <value enum="CLOSE" description="CLOSING_YIELD"/>
   <value enum="COMPOUND" description="COMPOUND_YIELD"/>
   <value enum="CURRENT" description="CURRENT_YIELD"/>
   <value enum="GROSS" description="TRUE_GROSS_YIELD"/>
   <value enum="GOVTEQUIV" description="GOVERNMENT_EQUIVALENT_YIELD"/>
   <value enum="INFLATION" description="YIELD_WITH_INFLATION_ASSUMPTION"/>
   <value enum="INVERSEFLOATER" description="INVERSE_FLOATER_BOND_YIELD"/>
   <value enum="LASTCLOSE" description="MOST_RECENT_CLOSING_YIELD"/>
   <value enum="LASTMONTH" description="CLOSING_YIELD_MOST_RECENT_MONTH"/>
   <value enum="LASTQUARTER" description="CLOSING_YIELD_MOST_RECENT_QUARTER"/>
   <value enum="LASTYEAR" description="CLOSING_YIELD_MOST_RECENT_YEAR"/>
   <value enum="LONGAVGLIFE" description="YIELD_TO_LONGEST_AVERAGE_LIFE"/>
   <value enum="MARK" description="MARK_TO_MARKET_YIELD"/>
   <value enum="MATURITY" description="YIELD_TO_MATURITY"/>
   <value enum="NEXTREFUND" description="YIELD_TO_NEXT_REFUND"/>
   <value enum="OPENAVG" description="OPEN_AVERAGE_YIELD"/>
   <value enum="PUT" description="YIELD_TO_NEXT_PUT"/>
   <value enum="PREVCLOSE" description="PREVIOUS_CLOSE_YIELD"/>
   <value enum="PROCEEDS" description="PROCEEDS_YIELD"/>
   <value enum="SEMIANNUAL" description="SEMI_ANNUAL_YIELD"/>
   <value enum="SHORTAVGLIFE" description="YIELD_TO_SHORTEST_AVERAGE_LIFE"/>
   <value enum="SIMPLE" description="SIMPLE_YIELD"/>
   <value enum="TAXEQUIV" description="TAX_EQUIVALENT_YIELD"/>
   <value enum="TENDER" description="YIELD_TO_TENDER_DATE"/>
   <value enum="TRUE" description="TRUE_YIELD"/>
   <value enum="VALUE1/32" description="YIELD_VALUE_OF_1_32"/>
   <value enum="WORST" description="YIELD_TO_WORST"/>
  </field>
  <field number="236" name="Yield" type="PERCENTAGE"/>
  <field number="237" name="TotalTakedown" type="AMT"/>
  <field number="238" name="Concession" type="AMT"/>
  <field number="239" name="RepoCollateralSecurityType" type="STRING"/>
  <field number="240" name="RedemptionDate" type="LOCALMKTDATE"/>
  <field number="241" name="UnderlyingCouponPaymentDate" type="LOCALMKTDATE"/>
  <field number="242" name="UnderlyingIssueDate" type="LOCALMKTDATE"/>
  <field number="243" name="UnderlyingRepoCollateralSecurityType" type="STRING"/>
  <field number="244" name="UnderlyingRepurchaseTerm" type="INT"/>
  <field number="245" name="UnderlyingRepurchaseRate" type="PERCENTAGE"/>
  <field number="246" name="UnderlyingFactor" type="FLOAT"/>
  <field number="247" name="UnderlyingRedemptionDate" type="LOCALMKTDATE"/>
  <field number="248" name="LegCouponPaymentDate" type="LOCALMKTDATE"/>
  <field number="249" name="LegIssueDate" type="LOCALMKTDATE"/>
  <field number="250" name="LegRepoCollateralSecurityType" type="STRING"/>
  <field number="251" name="LegRepurchaseTerm" type="INT"/>
  <field number="252" name="LegRepurchaseRate" type="PERCENTAGE"/>
  <field number="253" name="LegFactor" type="FLOAT"/>
  <field number="254" name="LegRedemptionDate" type="LOCALMKTDATE"/>
  <field number="255" name="CreditRating" type="STRING"/>
  <field number="256" name="UnderlyingCreditRating" type="STRING"/>
  <field number="257" name="LegCreditRating" type="STRING"/>
  <field number="258" name="TradedFlatSwitch" type="BOOLEAN">
   <value enum="Y" description="YES"/>
   <value enum="N" description="NO"/>
  </field>
  <field number="259" name="BasisFeatureDate" type="LOCALMKTDATE"/>
  <field number="260" name="BasisFeaturePrice" type="PRICE"/>
  <field number="262" name="MDReqID" type="STRING"/>
  <field number="263" name="SubscriptionRequestType" type="CHAR">
   <value enum="0" description="SNAPSHOT"/>
   <value enum="1" description="SNAPSHOT_PLUS_UPDATES"/>
   <value enum="2" description="DISABLE_PREVIOUS_SNAPSHOT_PLUS_UPDATE_REQUEST"/>
  </field>
  <field number="264" name="MarketDepth" type="INT"/>
  <field number="265" name="MDUpdateType" type="INT">
   <value enum="0" description="FULL_REFRESH"/>
   <value enum="1" description="INCREMENTAL_REFRESH"/>
  </field>
  <field number="266" name="AggregatedBook" type="BOOLEAN">
   <value enum="Y" description="YES"/>
   <value enum="N" description="NO"/>
  </field>
  <field number="267" name="NoMDEntryTypes" type="NUMINGROUP"/>
  <field number="268" name="NoMDEntries" type="NUMINGROUP"/>
  <field number="269" name="MDEntryType" type="CHAR">
   <value enum="0" description="BID"/>
   <value enum="1" description="OFFER"/>
   <value enum="2" description="TRADE"/>
   <value enum="3" description="INDEX_VALUE"/>
   <value enum="4" description="OPENING_PRICE"/>
   <value enum="5" description="CLOSING_PRICE"/>
   <value enum="6" description="SETTLEMENT_PRICE"/>
   <value enum="7" description="TRADING_SESSION_HIGH_PRICE"/>
   <value enum="8" description="TRADING_SESSION_LOW_PRICE"/>
   <value enum="9" description="TRADING_SESSION_VWAP_PRICE"/>
   <value enum="A" description="IMBALANCE"/>
   <value enum="B" description="TRADE_VOLUME"/>
   <value enum="C" description="OPEN_INTEREST"/>
  </field>
  <field number="270" name="MDEntryPx" type="PRICE"/>
  <field number="271" name="MDEntrySize" type="QTY"/>
  <field number="272" name="MDEntryDate" type="UTCDATEONLY"/>
  <field number="273" name="MDEntryTime" type="UTCTIMEONLY"/>
  <field number="274" name="TickDirection" type="CHAR">
   <value enum="0" description="PLUS_TICK"/>
   <value enum="1" description="ZERO_PLUS_TICK"/>
   <value enum="2" description="MINUS_TICK"/>
   <value enum="3" description="ZERO_MINUS_TICK"/>
  </field>
  <field number="275" name="MDMkt" type="EXCHANGE"/>
  <field number="276" name="QuoteCondition" type="MULTIPLEVALUESTRING">
   <value enum="A" description="OPEN"/>
   <value enum="B" description="CLOSED"/>
   <value enum="C" description="EXCHANGE_BEST"/>
   <value enum="D" description="CONSOLIDATED_BEST"/>
   <value enum="E" description="LOCKED"/>
   <value enum="F" description="CROSSED"/>
   <value enum="G" description="DEPTH"/>
   <value enum="H" description="FAST_TRADING"/>
   <value enum="I" description="NON_FIRM"/>
  </field>
  <field number="277" name="TradeCondition" type="MULTIPLEVALUESTRING">
   <value enum="A" description="CASH"/>
   <value enum="B" description="AVERAGE_PRICE_TRADE"/>
   <value enum="C" description="CASH_TRADE"/>
   <value enum="D" description="NEXT_DAY"/>
   <value enum="E" description="OPENING"/>
   <value enum="F" description="INTRADAY_TRADE_DETAIL"/>
   <value enum="G" description="RULE_127_TRADE"/>
   <value enum="H" description="RULE_155_TRADE"/>
   <value enum="I" description="SOLD_LAST"/>
   <value enum="J" description="NEXT_DAY_TRADE"/>
   <value enum="K" description="OPENED"/>
   <value enum="L" description="SELLER"/>
   <value enum="M" description="SOLD"/>
   <value enum="N" description="STOPPED_STOCK"/>
   <value enum="P" description="IMBALANCE_MORE_BUYERS"/>
   <value enum="Q" description="IMBALANCE_MORE_SELLERS"/>
   <value enum="R" description="OPENING_PRICE"/>
  </field>
  <field number="278" name="MDEntryID" type="STRING"/>
  <field number="279" name="MDUpdateAction" type="CHAR">
   <value enum="0" description="NEW"/>
   <value enum="1" description="CHANGE"/>
   <value enum="2" description="DELETE"/>
  </field>
  <field number="280" name="MDEntryRefID" type="STRING"/>
  <field number="281" name="MDReqRejReason" type="CHAR">
   <value enum="0" description="UNKNOWN_SYMBOL"/>
   <value enum="1" description="DUPLICATE_MDREQID"/>
   <value enum="2" description="INSUFFICIENT_BANDWIDTH"/>
   <value enum="3" description="INSUFFICIENT_PERMISSIONS"/>
   <value enum="4" description="UNSUPPORTED_SUBSCRIPTIONREQUESTTYPE"/>
   <value enum="5" description="UNSUPPORTED_MARKETDEPTH"/>
   <value enum="6" description="UNSUPPORTED_MDUPDATETYPE"/>
   <value enum="7" description="UNSUPPORTED_AGGREGATEDBOOK"/>
   <value enum="8" description="UNSUPPORTED_MDENTRYTYPE"/>
   <value enum="9" description="UNSUPPORTED_TRADINGSESSIONID"/>
   <value enum="A" description="UNSUPPORTED_SCOPE"/>
   <value enum="B" description="UNSUPPORTED_OPENCLOSESETTLEFLAG"/>
   <value enum="C" description="UNSUPPORTED_MDIMPLICITDELETE"/>
  </field>
  <field number="282" name="MDEntryOriginator" type="STRING"/>
  <field number="283" name="LocationID" type="STRING"/>
  <field number="284" name="DeskID" type="STRING"/>
  <field number="285" name="DeleteReason" type="CHAR">
   <value enum="0" description="CANCELATION"/>
   <value enum="1" description="ERROR"/>
  </field>
  <field number="286" name="OpenCloseSettlFlag" type="MULTIPLEVALUESTRING">
   <value enum="0" description="DAILY_OPEN"/>
   <value enum="1" description="SESSION_OPEN"/>
   <value enum="2" description="DELIVERY_SETTLEMENT_ENTRY"/>
   <value enum="3" description="EXPECTED_ENTRY"/>
   <value enum="4" description="ENTRY_FROM_PREVIOUS_BUSINESS_DAY"/>
   <value enum="5" description="THEORETICAL_PRICE_VALUE"/>
  </field>
  <field number="287" name="SellerDays" type="INT"/>
  <field number="288" name="MDEntryBuyer" type="STRING"/>
  <field number="289" name="MDEntrySeller" type="STRING"/>
  <field number="290" name="MDEntryPositionNo" type="INT"/>
  <field number="291" name="FinancialStatus" type="MULTIPLEVALUESTRING">
   <value enum="1" description="BANKRUPT"/>
   <value enum="2" description="PENDING_DELISTING"/>
  </field>
  <field number="292" name="CorporateAction" type="MULTIPLEVALUESTRING">
   <value enum="A" description="EX_DIVIDEND"/>
   <value enum="B" description="EX_DISTRIBUTION"/>
   <value enum="C" description="EX_RIGHTS"/>
   <value enum="D" description="NEW"/>
   <value enum="E" description="EX_INTEREST"/>
  </field>
  <field number="293" name="DefBidSize" type="QTY"/>
  <field number="294" name="DefOfferSize" type="QTY"/>
  <field number="295" name="NoQuoteEntries" type="NUMINGROUP"/>
  <field number="296" name="NoQuoteSets" type="NUMINGROUP"/>
  <field number="297" name="QuoteStatus" type="INT">
   <value enum="0" description="ACCEPTED"/>
   <value enum="1" description="CANCELED_FOR_SYMBOL"/>
   <value enum="2" description="CANCELED_FOR_SECURITY_TYPE"/>
   <value enum="3" description="CANCELED_FOR_UNDERLYING"/>
   <value enum="4" description="CANCELED_ALL"/>
   <value enum="5" description="REJECTED"/>
   <value enum="6" description="REMOVED_FROM_MARKET"/>
   <value enum="7" description="EXPIRED"/>
   <value enum="8" description="QUERY"/>
   <value enum="9" description="QUOTE_NOT_FOUND"/>
   <value enum="10" description="PENDING"/>
   <value enum="11" description="PASS"/>
   <value enum="12" description="LOCKED_MARKET_WARNING"/>
   <value enum="13" description="CROSS_MARKET_WARNING"/>
   <value enum="14" description="CANCELED_DUE_TO_LOCK_MARKET"/>
   <value enum="15" description="CANCELED_DUE_TO_CROSS_MARKET"/>
  </field>
  <field number="298" name="QuoteCancelType" type="INT">
   <value enum="1" description="CANCEL_FOR_SYMBOL"/>
   <value enum="2" description="CANCEL_FOR_SECURITY_TYPE"/>
   <value enum="3" description="CANCEL_FOR_UNDERLYING_SYMBOL"/>
   <value enum="4" description="CANCEL_ALL_QUOTES"/>
  </field>
  <field number="299" name="QuoteEntryID" type="STRING"/>
  <field number="300" name="QuoteRejectReason" type="INT">
   <value enum="1" description="UNKNOWN_SYMBOL"/>
   <value enum="2" description="EXCHANGE"/>
   <value enum="3" description="QUOTE_REQUEST_EXCEEDS_LIMIT"/>
   <value enum="4" description="TOO_LATE_TO_ENTER"/>
   <value enum="5" description="UNKNOWN_QUOTE"/>
   <value enum="6" description="DUPLICATE_QUOTE"/>
   <value enum="7" description="INVALID_BID_ASK_SPREAD"/>
   <value enum="8" description="INVALID_PRICE"/>
   <value enum="9" description="NOT_AUTHORIZED_TO_QUOTE_SECURITY"/>
   <value enum="99" description="OTHER"/>
  </field>
  <field number="301" name="QuoteResponseLevel" type="INT">
   <value enum="0" description="NO_ACKNOWLEDGEMENT"/>
   <value enum="1" description="ACKNOWLEDGE_ONLY_NEGATIVE_OR_ERRONEOUS_QUOTES"/>
   <value enum="2" description="ACKNOWLEDGE_EACH_QUOTE_MESSAGES"/>
  </field>
  <field number="302" name="QuoteSetID" type="STRING"/>
  <field number="304" name="TotNoQuoteEntries" type="INT"/>
  <field number="305" name="UnderlyingSecurityIDSource" type="STRING"/>
  <field number="306" name="UnderlyingIssuer" type="STRING"/>
  <field number="307" name="UnderlyingSecurityDesc" type="STRING"/>
  <field number="308" name="UnderlyingSecurityExchange" type="EXCHANGE"/>
  <field number="309" name="UnderlyingSecurityID" type="STRING"/>
  <field number="310" name="UnderlyingSecurityType" type="STRING"/>
  <field number="311" name="UnderlyingSymbol" type="STRING"/>
  <field number="312" name="UnderlyingSymbolSfx" type="STRING"/>
  <field number="313" name="UnderlyingMaturityMonthYear" type="MONTHYEAR"/>
  <field number="315" name="UnderlyingPutOrCall" type="INT"/>
  <field number="316" name="UnderlyingStrikePrice" type="PRICE"/>
  <field number="317" name="UnderlyingOptAttribute" type="CHAR"/>
  <field number="318" name="UnderlyingCurrency" type="CURRENCY"/>
  <field number="320" name="SecurityReqID" type="STRING"/>
  <field number="322" name="SecurityResponseID" type="STRING"/>
  <field number="324" name="SecurityStatusReqID" type="STRING"/>
  <field number="325" name="UnsolicitedIndicator" type="BOOLEAN">
   <value enum="Y" description="YES"/>
   <value enum="N" description="NO"/>
  </field>
  <field number="326" name="SecurityTradingStatus" type="INT">
   <value enum="1" description="OPENING_DELAY"/>
   <value enum="2" description="TRADING_HALT"/>
   <value enum="3" description="RESUME"/>
   <value enum="4" description="NO_OPEN_NO_RESUME"/>
   <value enum="5" description="PRICE_INDICATION"/>
   <value enum="6" description="TRADING_RANGE_INDICATION"/>
   <value enum="7" description="MARKET_IMBALANCE_BUY"/>
   <value enum="8" description="MARKET_IMBALANCE_SELL"/>
   <value enum="9" description="MARKET_ON_CLOSE_IMBALANCE_BUY"/>
   <value enum="10" description="MARKET_ON_CLOSE_IMBALANCE_SELL"/>
   <value enum="12" description="NO_MARKET_IMBALANCE"/>
   <value enum="13" description="NO_MARKET_ON_CLOSE_IMBALANCE"/>
   <value enum="14" description="ITS_PRE_OPENING"/>
   <value enum="15" description="NEW_PRICE_INDICATION"/>
   <value enum="16" description="TRADE_DISSEMINATION_TIME"/>
   <value enum="17" description="READY_TO_TRADE"/>
   <value enum="18" description="NOT_AVAILABLE_FOR_TRADING"/>
   <value enum="19" description="NOT_TRADED_ON_THIS_MARKET"/>
   <value enum="20" description="UNKNOWN_OR_INVALID"/>
   <value enum="21" description="PRE_OPEN"/>
   <value enum="22" description="OPENING_ROTATION"/>
   <value enum="23" description="FAST_MARKET"/>
  </field>
  <field number="327" name="HaltReasonChar" type="CHAR">
   <value enum="I" description="ORDER_IMBALANCE"/>
   <value enum="X" description="EQUIPMENT_CHANGEOVER"/>
   <value enum="P" description="NEWS_PENDING"/>
   <value enum="D" description="NEWS_DISSEMINATION"/>
   <value enum="E" description="ORDER_INFLUX"/>
   <value enum="M" description="ADDITIONAL_INFORMATION"/>
  </field>
  <field number="328" name="InViewOfCommon" type="BOOLEAN">
   <value enum="Y" description="YES"/>
   <value enum="N" description="NO"/>
  </field>
  <field number="329" name="DueToRelated" type="BOOLEAN">
   <value enum="Y" description="YES"/>
   <value enum="N" description="NO"/>
  </field>
  <field number="330" name="BuyVolume" type="QTY"/>
  <field number="331" name="SellVolume" type="QTY"/>
  <field number="332" name="HighPx" type="PRICE"/>
  <field number="333" name="LowPx" type="PRICE"/>
  <field number="334" name="Adjustment" type="INT">
   <value enum="1" description="CANCEL"/>
   <value enum="2" description="ERROR"/>
   <value enum="3" description="CORRECTION"/>
  </field>
  <field number="336" name="TradingSessionID" type="STRING"/>
  <field number="337" name="ContraTrader" type="STRING"/>
  <field number="346" name="NumberOfOrders" type="INT"/>
  <field number="347" name="MessageEncoding" type="STRING">
   <value enum="ISO-2022-JP" description="JIS"/>
   <value enum="EUC-JP" description="EUC"/>
   <value enum="Shift_JIS" description="FOR_USING_SJIS"/>
   <value enum="UTF-8" description="UNICODE"/>
  </field>
  <field number="348" name="EncodedIssuerLen" type="LENGTH"/>
  <field number="349" name="EncodedIssuer" type="DATA"/>
  <field number="350" name="EncodedSecurityDescLen" type="LENGTH"/>
  <field number="351" name="EncodedSecurityDesc" type="DATA"/>
  <field number="354" name="EncodedTextLen" type="LENGTH"/>
  <field number="355" name="EncodedText" type="DATA"/>
  <field number="358" name="EncodedHeadlineLen" type="LENGTH"/>
  <field number="359" name="EncodedHeadline" type="DATA"/>
  <field number="362" name="EncodedUnderlyingIssuerLen" type="LENGTH"/>
  <field number="363" name="EncodedUnderlyingIssuer" type="DATA"/>
  <field number="364" name="EncodedUnderlyingSecurityDescLen" type="LENGTH"/>
  <field number="365" name="EncodedUnderlyingSecurityDesc" type="DATA"/>
  <field number="367" name="QuoteSetValidUntilTime" type="UTCTIMESTAMP"/>
  <field number="368" name="QuoteEntryRejectReason" type="INT"/>
  <field number="369" name="LastMsgSeqNumProcessed" type="SEQNUM"/>
  <field number="371" name="RefTagID" type="INT"/>
  <field number="372" name="RefMsgType" type="STRING"/>
  <field number="373" name="SessionRejectReason" type="INT">
   <value enum="0" description="INVALID_TAG_NUMBER"/>
   <value enum="1" description="REQUIRED_TAG_MISSING"/>
   <value enum="2" description="TAG_NOT_DEFINED_FOR_THIS_MESSAGE_TYPE"/>
   <value enum="3" description="UNDEFINED_TAG"/>
   <value enum="4" description="TAG_SPECIFIED_WITHOUT_A_VALUE"/>
   <value enum="5" description="VALUE_IS_INCORRECT"/>
   <value enum="6" description="INCORRECT_DATA_FORMAT_FOR_VALUE"/>
   <value enum="7" description="DECRYPTION_PROBLEM"/>
   <value enum="8" description="SIGNATURE_PROBLEM"/>
   <value enum="9" description="COMPID_PROBLEM"/>
   <value enum="10" description="SENDINGTIME_ACCURACY_PROBLEM"/>
   <value enum="11" description="INVALID_MSGTYPE"/>
   <value enum="12" description="XML_VALIDATION_ERROR"/>
   <value enum="13" description="TAG_APPEARS_MORE_THAN_ONCE"/>
   <value enum="14" description="TAG_SPECIFIED_OUT_OF_REQUIRED_ORDER"/>
   <value enum="15" description="REPEATING_GROUP_FIELDS_OUT_OF_ORDER"/>
   <value enum="16" description="INCORRECT_NUMINGROUP_COUNT_FOR_REPEATING_GROUP"/>
   <value enum="17" description="NON_DATA_VALUE_INCLUDES_FIELD_DELIMITER"/>
   <value enum="99" description="OTHER"/>
  </field>
  <field number="375" name="ContraBroker" type="STRING"/>
  <field number="376" name="ComplianceID" type="STRING"/>
  <field number="377" name="SolicitedFlag" type="BOOLEAN">
   <value enum="Y" description="YES"/>
   <value enum="N" description="NO"/>
  </field>
  <field number="378" name="ExecRestatementReason" type="INT">
   <value enum="0" description="GT_CORPORATE_ACTION"/>
   <value enum="1" description="GT_RENEWAL"/>
   <value enum="2" description="VERBAL_CHANGE"/>
   <value enum="3" description="REPRICING_OF_ORDER"/>
   <value enum="4" description="BROKER_OPTION"/>
   <value enum="5" description="PARTIAL_DECLINE_OF_ORDERQTY"/>
   <value enum="6" description="CANCEL_ON_TRADING_HALT"/>
   <value enum="7" description="CANCEL_ON_SYSTEM_FAILURE"/>
   <value enum="8" description="MARKET"/>
   <value enum="9" description="CANCELED_NOT_BEST"/>
   <value enum="10" description="WAREHOUSE_RECAP"/>
   <value enum="99" description="OTHER"/>
  </field>
  <field number="379" name="BusinessRejectRefID" type="STRING"/>
  <field number="380" name="BusinessRejectReason" type="INT">
   <value enum="0" description="OTHER"/>
   <value enum="1" description="UNKOWN_ID"/>
   <value enum="2" description="UNKNOWN_SECURITY"/>
   <value enum="3" description="UNSUPPORTED_MESSAGE_TYPE"/>
   <value enum="4" description="APPLICATION_NOT_AVAILABLE"/>
   <value enum="5" description="CONDITIONALLY_REQUIRED_FIELD_MISSING"/>
   <value enum="6" description="NOT_AUTHORIZED"/>
   <value enum="7" description="DELIVERTO_FIRM_NOT_AVAILABLE_AT_THIS_TIME"/>
  </field>
  <field number="381" name="GrossTradeAmt" type="AMT"/>
  <field number="382" name="NoContraBrokers" type="NUMINGROUP"/>
  <field number="383" name="MaxMessageSize" type="LENGTH"/>
  <field number="384" name="NoMsgTypes" type="NUMINGROUP"/>
  <field number="385" name="MsgDirection" type="CHAR">
   <value enum="S" description="SEND"/>
   <value enum="R" description="RECEIVE"/>
  </field>
  <field number="386" name="NoTradingSessions" type="NUMINGROUP"/>
  <field number="388" name="DiscretionInst" type="CHAR">
   <value enum="0" description="RELATED_TO_DISPLAYED_PRICE"/>
   <value enum="1" description="RELATED_TO_MARKET_PRICE"/>
   <value enum="2" description="RELATED_TO_PRIMARY_PRICE"/>
   <value enum="3" description="RELATED_TO_LOCAL_PRIMARY_PRICE"/>
   <value enum="4" description="RELATED_TO_MIDPOINT_PRICE"/>
   <value enum="5" description="RELATED_TO_LAST_TRADE_PRICE"/>
   <value enum="6" description="RELATED_TO_VWAP"/>
  </field>
  <field number="389" name="DiscretionOffsetValue" type="FLOAT"/>
  <field number="393" name="TotNoRelatedSym" type="INT"/>
  <field number="423" name="PriceType" type="INT">
   <value enum="1" description="PERCENTAGE"/>
   <value enum="2" description="PER_UNIT"/>
   <value enum="3" description="FIXED_AMOUNT"/>
   <value enum="4" description="DISCOUNT_PERCENTAGE_POINTS_BELOW_PAR"/>
   <value enum="5" description="PREMIUM_PERCENTAGE_POINTS_OVER_PAR"/>
   <value enum="6" description="SPREAD"/>
   <value enum="7" description="TED_PRICE"/>
   <value enum="8" description="TED_YIELD"/>
   <value enum="9" description="YIELD"/>
   <value enum="10" description="FIXED_CABINET_TRADE_PRICE"/>
   <value enum="11" description="VARIABLE_CABINET_TRADE_PRICE"/>
  </field>
  <field number="424" name="DayOrderQty" type="QTY"/>
  <field number="425" name="DayCumQty" type="QTY"/>
  <field number="426" name="DayAvgPx" type="PRICE"/>
  <field number="427" name="GTBookingInst" type="INT">
   <value enum="0" description="BOOK_OUT_ALL_TRADES_ON_DAY_OF_EXECUTION"/>
   <value enum="1" description="ACCUMULATE_EXECUTIONS_UNTIL_ORDER_IS_FILLED_OR_EXPIRES"/>
   <value enum="2" description="ACCUMULATE_UNTIL_VERBALLY_NOTIFIED_OTHERWISE"/>
  </field>
  <field number="432" name="ExpireDate" type="LOCALMKTDATE"/>
  <field number="434" name="CxlRejResponseTo" type="CHAR">
   <value enum="1" description="ORDER_CANCEL_REQUEST"/>
   <value enum="2" description="ORDER_CANCEL_REPLACE_REQUEST"/>
  </field>
  <field number="435" name="UnderlyingCouponRate" type="PERCENTAGE"/>
  <field number="436" name="UnderlyingContractMultiplier" type="FLOAT"/>
  <field number="437" name="ContraTradeQty" type="QTY"/>
  <field number="438" name="ContraTradeTime" type="UTCTIMESTAMP"/>
  <field number="442" name="MultiLegReportingType" type="CHAR">
   <value enum="1" description="SINGLE_SECURITY"/>
   <value enum="2" description="INDIVIDUAL_LEG_OF_A_MULTI_LEG_SECURITY"/>
   <value enum="3" description="MULTI_LEG_SECURITY"/>
  </field>
  <field number="447" name="PartyIDSource" type="CHAR">
   <value enum="B" description="BIC"/>
   <value enum="C" description="GENERALLY_ACCEPTED_MARKET_PARTICIPANT_IDENTIFIER"/>
   <value enum="D" description="PROPRIETARY_CUSTOM_CODE"/>
   <value enum="E" description="ISO_COUNTRY_CODE"/>
   <value enum="F" description="SETTLEMENT_ENTITY_LOCATION"/>
   <value enum="G" description="MIC"/>
   <value enum="H" description="CSD_PARTICIPANT_MEMBER_CODE"/>
   <value enum="1" description="KOREAN_INVESTOR_ID"/>
   <value enum="2" description="TAIWANESE_QUALIFIED_FOREIGN_INVESTOR_ID_QFII"/>
   <value enum="3" description="TAIWANESE_TRADING_ACCOUNT"/>
   <value enum="4" description="MALAYSIAN_CENTRAL_DEPOSITORY"/>
   <value enum="5" description="CHINESE_B_SHARE"/>
   <value enum="6" description="UK_NATIONAL_INSURANCE_OR_PENSION_NUMBER"/>
   <value enum="7" description="US_SOCIAL_SECURITY_NUMBER"/>
   <value enum="8" description="US_EMPLOYER_IDENTIFICATION_NUMBER"/>
   <value enum="9" description="AUSTRALIAN_BUSINESS_NUMBER"/>
   <value enum="A" description="AUSTRALIAN_TAX_FILE_NUMBER"/>
   <value enum="I" description="DIRECTED_BROKER_THREE_CHARACTER_ACRONYM_AS_DEFINED_IN_ISITC_ETC_BEST_PRACTICE_GUIDELINES_DOCUMENT"/>
  </field>
  <field number="448" name="PartyID" type="STRING"/>
  <field number="451" name="NetChgPrevDay" type="PRICEOFFSET"/>
  <field number="452" name="PartyRole" type="INT">
   <value enum="1" description="EXECUTING_FIRM"/>
   <value enum="2" description="BROKER_OF_CREDIT"/>
   <value enum="3" description="CLIENT_ID"/>
   <value enum="4" description="CLEARING_FIRM"/>
   <value enum="5" description="INVESTOR_ID"/>
   <value enum="6" description="INTRODUCING_FIRM"/>
   <value enum="7" description="ENTERING_FIRM"/>
   <value enum="8" description="LOCATE_LENDING_FIRM"/>
   <value enum="9" description="FUND_MANAGER_CLIENT_ID"/>
   <value enum="10" description="SETTLEMENT_LOCATION"/>
   <value enum="11" description="ORDER_ORIGINATION_TRADER"/>
   <value enum="12" description="EXECUTING_TRADER"/>
   <value enum="13" description="ORDER_ORIGINATION_FIRM"/>
   <value enum="14" description="GIVEUP_CLEARING_FIRM"/>
   <value enum="15" description="CORRESPONDANT_CLEARING_FIRM"/>
   <value enum="16" description="EXECUTING_SYSTEM"/>
   <value enum="17" description="CONTRA_FIRM"/>
   <value enum="18" description="CONTRA_CLEARING_FIRM"/>
   <value enum="19" description="SPONSORING_FIRM"/>
   <value enum="20" description="UNDERLYING_CONTRA_FIRM"/>
   <value enum="21" description="CLEARING_ORGANIZATION"/>
   <value enum="22" description="EXCHANGE"/>
   <value enum="24" description="CUSTOMER_ACCOUNT"/>
   <value enum="25" description="CORRESPONDENT_CLEARING_ORGANIZATION"/>
   <value enum="26" description="CORRESPONDENT_BROKER"/>
   <value enum="27" description="BUYER_SELLER"/>
   <value enum="28" description="CUSTODIAN"/>
   <value enum="29" description="INTERMEDIARY"/>
   <value enum="30" description="AGENT"/>
   <value enum="31" description="SUB_CUSTODIAN"/>
   <value enum="32" description="BENEFICIARY"/>
   <value enum="33" description="INTERESTED_PARTY"/>
   <value enum="34" description="REGULATORY_BODY"/>
   <value enum="35" description="LIQUIDITY_PROVIDER"/>
   <value enum="36" description="ENTERING_TRADER"/>
   <value enum="37" description="CONTRA_TRADER"/>
   <value enum="38" description="POSITION_ACCOUNT"/>
  </field>
  <field number="453" name="NoPartyIDs" type="NUMINGROUP"/>
  <field number="454" name="NoSecurityAltID" type="NUMINGROUP"/>
  <field number="455" name="SecurityAltID" type="STRING"/>
  <field number="456" name="SecurityAltIDSource" type="STRING"/>
  <field number="457" name="NoUnderlyingSecurityAltID" type="NUMINGROUP"/>
  <field number="458" name="UnderlyingSecurityAltID" type="STRING"/>
  <field number="459" name="UnderlyingSecurityAltIDSource" type="STRING"/>
  <field number="460" name="Product" type="INT">
   <value enum="1" description="AGENCY"/>
   <value enum="2" description="COMMODITY"/>
   <value enum="3" description="CORPORATE"/>
   <value enum="4" description="CURRENCY"/>
   <value enum="5" description="EQUITY"/>
   <value enum="6" description="GOVERNMENT"/>
   <value enum="7" description="INDEX"/>
   <value enum="8" description="LOAN"/>
   <value enum="9" description="MONEYMARKET"/>
   <value enum="10" description="MORTGAGE"/>
   <value enum="11" description="MUNICIPAL"/>
   <value enum="12" description="OTHER"/>
   <value enum="13" description="FINANCING"/>
  </field>
  <field number="461" name="CFICode" type="STRING"/>
  <field number="462" name="UnderlyingProduct" type="INT"/>
  <field number="463" name="UnderlyingCFICode" type="STRING"/>
  <field number="464" name="TestMessageIndicator" type="BOOLEAN">
   <value enum="Y" description="YES"/>
   <value enum="N" description="NO"/>
  </field>
  <field number="467" name="IndividualAllocID" type="STRING"/>
  <field number="468" name="RoundingDirection" type="CHAR">
   <value enum="0" description="ROUND_TO_NEAREST"/>
   <value enum="1" description="ROUND_DOWN"/>
   <value enum="2" description="ROUND_UP"/>
  </field>
  <field number="469" name="RoundingModulus" type="FLOAT"/>
  <field number="470" name="CountryOfIssue" type="COUNTRY"/>
  <field number="471" name="StateOrProvinceOfIssue" type="STRING"/>
  <field number="472" name="LocaleOfIssue" type="STRING"/>
  <field number="479" name="CommCurrency" type="CURRENCY"/>
  <field number="480" name="CancellationRights" type="CHAR">
   <value enum="Y" description="YES"/>
   <value enum="N" description="NO_EXECUTION_ONLY"/>
   <value enum="M" description="NO_WAIVER_AGREEMENT"/>
   <value enum="O" description="NO_INSTITUTIONAL"/>
  </field>
  <field number="481" name="MoneyLaunderingStatus" type="CHAR">
   <value enum="Y" description="PASSED"/>
   <value enum="N" description="NOT_CHECKED"/>
   <value enum="1" description="EXEMPT_BELOW_THE_LIMIT"/>
   <value enum="2" description="EXEMPT_CLIENT_MONEY_TYPE_EXEMPTION"/>
   <value enum="3" description="EXEMPT_AUTHORISED_CREDIT_OR_FINANCIAL_INSTITUTION"/>
  </field>
  <field number="483" name="TransBkdTime" type="UTCTIMESTAMP"/>
  <field number="484" name="ExecPriceType" type="CHAR">
   <value enum="B" description="BID_PRICE"/>
   <value enum="C" description="CREATION_PRICE"/>
   <value enum="D" description="CREATION_PRICE_PLUS_ADJUSTMENT"/>
   <value enum="E" description="CREATION_PRICE_PLUS_ADJUSTMENT_AMOUNT"/>
   <value enum="O" description="OFFER_PRICE"/>
   <value enum="P" description="OFFER_PRICE_MINUS_ADJUSTMENT"/>
   <value enum="Q" description="OFFER_PRICE_MINUS_ADJUSTMENT_AMOUNT"/>
   <value enum="S" description="SINGLE_PRICE"/>
  </field>
  <field number="485" name="ExecPriceAdjustment" type="FLOAT"/>
  <field number="487" name="TradeReportTransType" type="INT"/>
  <field number="494" name="Designation" type="STRING"/>
  <field number="497" name="FundRenewWaiv" type="CHAR">
   <value enum="Y" description="YES"/>
   <value enum="N" description="NO"/>
  </field>
  <field number="506" name="RegistStatus" type="CHAR">
   <value enum="A" description="ACCEPTED"/>
   <value enum="R" description="REJECTED"/>
   <value enum="H" description="HELD"/>
   <value enum="N" description="REMINDER_IE_REGISTRATION_INSTRUCTIONS_ARE_STILL_OUTSTANDING"/>
  </field>
  <field number="513" name="RegistID" type="STRING"/>
  <field number="515" name="ExecValuationPoint" type="UTCTIMESTAMP"/>
  <field number="516" name="OrderPercent" type="PERCENTAGE"/>
  <field number="518" name="NoContAmts" type="NUMINGROUP"/>
  <field number="519" name="ContAmtType" type="INT">
   <value enum="1" description="COMMISSION_AMOUNT"/>
   <value enum="2" description="COMMISSION"/>
   <value enum="3" description="INITIAL_CHARGE_AMOUNT"/>
   <value enum="4" description="INITIAL_CHARGE"/>
   <value enum="5" description="DISCOUNT_AMOUNT"/>
   <value enum="6" description="DISCOUNT"/>
   <value enum="7" description="DILUTION_LEVY_AMOUNT"/>
   <value enum="8" description="DILUTION_LEVY"/>
   <value enum="9" description="EXIT_CHARGE_AMOUNT"/>
   <value enum="10" description="EXIT_CHARGE"/>
   <value enum="11" description="FUND_BASED_RENEWAL_COMMISSION"/>
   <value enum="12" description="PROJECTED_FUND_VALUE"/>
   <value enum="13" description="FUND_BASED_RENEWAL_COMMISSION_AMOUNT_13"/>
   <value enum="14" description="FUND_BASED_RENEWAL_COMMISSION_AMOUNT_14"/>
   <value enum="15" description="NET_SETTLEMENT_AMOUNT"/>
  </field>
  <field number="520" name="ContAmtValue" type="FLOAT"/>
  <field number="521" name="ContAmtCurr" type="CURRENCY"/>
  <field number="523" name="PartySubID" type="STRING"/>
  <field number="524" name="NestedPartyID" type="STRING"/>
  <field number="525" name="NestedPartyIDSource" type="CHAR"/>
  <field number="526" name="SecondaryClOrdID" type="STRING"/>
  <field number="527" name="SecondaryExecID" type="STRING"/>
  <field number="528" name="OrderCapacity" type="CHAR">
   <value enum="A" description="AGENCY"/>
   <value enum="G" description="PROPRIETARY"/>
   <value enum="I" description="INDIVIDUAL"/>
   <value enum="P" description="PRINCIPAL"/>
   <value enum="R" description="RISKLESS_PRINCIPAL"/>
   <value enum="W" description="AGENT_FOR_OTHER_MEMBER"/>
  </field>
  <field number="529" name="OrderRestrictions" type="MULTIPLEVALUESTRING">
   <value enum="1" description="PROGRAM_TRADE"/>
   <value enum="2" description="INDEX_ARBITRAGE"/>
   <value enum="3" description="NON_INDEX_ARBITRAGE"/>
   <value enum="4" description="COMPETING_MARKET_MAKER"/>
   <value enum="5" description="ACTING_AS_MARKET_MAKER_OR_SPECIALIST_IN_THE_SECURITY"/>
   <value enum="6" description="ACTING_AS_MARKET_MAKER_OR_SPECIALIST_IN_THE_UNDERLYING_SECURITY_OF_A_DERIVATIVE_SECURITY"/>
   <value enum="7" description="FOREIGN_ENTITY"/>
   <value enum="8" description="EXTERNAL_MARKET_PARTICIPANT"/>
   <value enum="9" description="EXTERNAL_INTER_CONNECTED_MARKET_LINKAGE"/>
   <value enum="A" description="RISKLESS_ARBITRAGE"/>
  </field>
  <field number="530" name="MassCancelRequestType" type="CHAR">
   <value enum="1" description="CANCEL_ORDERS_FOR_A_SECURITY"/>
   <value enum="2" description="CANCEL_ORDERS_FOR_AN_UNDERLYING_SECURITY"/>
   <value enum="3" description="CANCEL_ORDERS_FOR_A_PRODUCT"/>
   <value enum="4" description="CANCEL_ORDERS_FOR_A_CFICODE"/>
   <value enum="5" description="CANCEL_ORDERS_FOR_A_SECURITYTYPE"/>
   <value enum="6" description="CANCEL_ORDERS_FOR_A_TRADING_SESSION"/>
   <value enum="7" description="CANCEL_ALL_ORDERS"/>
  </field>
  <field number="531" name="MassCancelResponse" type="CHAR">
   <value enum="0" description="CANCEL_REQUEST_REJECTED"/>
   <value enum="1" description="CANCEL_ORDERS_FOR_A_SECURITY"/>
   <value enum="2" description="CANCEL_ORDERS_FOR_AN_UNDERLYING_SECURITY"/>
   <value enum="3" description="CANCEL_ORDERS_FOR_A_PRODUCT"/>
   <value enum="4" description="CANCEL_ORDERS_FOR_A_CFICODE"/>
   <value enum="5" description="CANCEL_ORDERS_FOR_A_SECURITYTYPE"/>
   <value enum="6" description="CANCEL_ORDERS_FOR_A_TRADING_SESSION"/>
   <value enum="7" description="CANCEL_ALL_ORDERS"/>
  </field>
  <field number="532" name="MassCancelRejectReason" type="CHAR">
   <value enum="0" description="MASS_CANCEL_NOT_SUPPORTED"/>
   <value enum="1" description="INVALID_OR_UNKNOWN_SECURITY"/>
   <value enum="2" description="INVALID_OR_UNKNOWN_UNDERLYING"/>
   <value enum="3" description="INVALID_OR_UNKNOWN_PRODUCT"/>
   <value enum="4" description="INVALID_OR_UNKNOWN_CFICODE"/>
   <value enum="5" description="INVALID_OR_UNKNOWN_SECURITY_TYPE"/>
   <value enum="6" description="INVALID_OR_UNKNOWN_TRADING_SESSION"/>
   <value enum="99" description="OTHER"/>
  </field>
  <field number="533" name="TotalAffectedOrders" type="INT"/>
  <field number="534" name="NoAffectedOrders" type="NUMINGROUP"/>
  <field number="535" name="AffectedOrderID" type="STRING"/>
  <field number="536" name="AffectedSecondaryOrderID" type="STRING"/>
  <field number="537" name="QuoteType" type="INT">
   <value enum="0" description="INDICATIVE"/>
   <value enum="1" description="TRADEABLE"/>
   <value enum="2" description="RESTRICTED_TRADEABLE"/>
   <value enum="3" description="COUNTER"/>
  </field>
  <field number="538" name="NestedPartyRole" type="INT"/>
  <field number="539" name="NoNestedPartyIDs" type="NUMINGROUP"/>
  <field number="541" name="MaturityDate" type="LOCALMKTDATE"/>
  <field number="542" name="UnderlyingMaturityDate" type="LOCALMKTDATE"/>
  <field number="543" name="InstrRegistry" type="STRING"/>
  <field number="544" name="CashMargin" type="CHAR">
   <value enum="1" description="CASH"/>
   <value enum="2" description="MARGIN_OPEN"/>
   <value enum="3" description="MARGIN_CLOSE"/>
  </field>
  <field number="545" name="NestedPartySubID" type="STRING"/>
  <field number="546" name="Scope" type="MULTIPLEVALUESTRING">
   <value enum="1" description="LOCAL"/>
   <value enum="2" description="NATIONAL"/>
   <value enum="3" description="GLOBAL"/>
  </field>
  <field number="547" name="MDImplicitDelete" type="BOOLEAN">
   <value enum="Y" description="YES"/>
   <value enum="N" description="NO"/>
  </field>
  <field number="548" name="CrossID" type="STRING"/>
  <field number="549" name="CrossType" type="INT">
   <value enum="1" description="CROSS_TRADE_WHICH_IS_EXECUTED_COMPLETELY_OR_NOT_BOTH_SIDES_ARE_TREATED_IN_THE_SAME_MANNER_THIS_IS_EQUIVALENT_TO_AN_ALL_OR_NONE"/>
   <value enum="2" description="CROSS_TRADE_WHICH_IS_EXECUTED_PARTIALLY_AND_THE_REST_IS_CANCELLED_ONE_SIDE_IS_FULLY_EXECUTED_THE_OTHER_SIDE_IS_PARTIALLY_EXECUTED_WITH_THE_REMAINDER_BEING_CANCELLED_THIS_IS_EQUIVALENT_TO_AN_IMMEDIATE_OR_CANCEL_ON_THE_OTHER_SIDE_NOTE_THE_CROSSPRIORITZATION"/>
   <value enum="3" description="CROSS_TRADE_WHICH_IS_PARTIALLY_EXECUTED_WITH_THE_UNFILLED_PORTIONS_REMAINING_ACTIVE_ONE_SIDE_OF_THE_CROSS_IS_FULLY_EXECUTED"/>
   <value enum="4" description="CROSS_TRADE_IS_EXECUTED_WITH_EXISTING_ORDERS_WITH_THE_SAME_PRICE_IN_THE_CASE_OTHER_ORDERS_EXIST_WITH_THE_SAME_PRICE_THE_QUANTITY_OF_THE_CROSS_IS_EXECUTED_AGAINST_THE_EXISTING_ORDERS_AND_QUOTES_THE_REMAINDER_OF_THE_CROSS_IS_EXECUTED_AGAINST_THE_OTHER_SIDE_OF_THE_CROSS_THE_TWO_SIDES_POTENTIALLY_HAVE_DIFFERENT_QUANTITIES"/>
  </field>
  <field number="551" name="OrigCrossID" type="STRING"/>
  <field number="552" name="NoSides" type="NUMINGROUP">
   <value enum="1" description="ONE_SIDE"/>
   <value enum="2" description="BOTH_SIDES"/>
  </field>
  <field number="553" name="Username" type="STRING"/>
  <field number="554" name="Password" type="STRING"/>
  <field number="555" name="NoLegs" type="NUMINGROUP"/>
  <field number="556" name="LegCurrency" type="CURRENCY"/>
  <field number="559" name="SecurityListRequestType" type="INT">
   <value enum="0" description="SYMBOL"/>
   <value enum="1" description="SECURITYTYPE_AND_OR_CFICODE"/>
   <value enum="2" description="PRODUCT"/>
   <value enum="3" description="TRADINGSESSIONID"/>
   <value enum="4" description="ALL_SECURITIES"/>
  </field>
  <field number="560" name="SecurityRequestResult" type="INT">
   <value enum="0" description="VALID_REQUEST"/>
   <value enum="1" description="INVALID_OR_UNSUPPORTED_REQUEST"/>
   <value enum="2" description="NO_INSTRUMENTS_FOUND_THAT_MATCH_SELECTION_CRITERIA"/>
   <value enum="3" description="NOT_AUTHORIZED_TO_RETRIEVE_INSTRUMENT_DATA"/>
   <value enum="4" description="INSTRUMENT_DATA_TEMPORARILY_UNAVAILABLE"/>
   <value enum="5" description="REQUEST_FOR_INSTRUMENT_DATA_NOT_SUPPORTED"/>
  </field>
  <field number="561" name="RoundLot" type="QTY"/>
  <field number="562" name="MinTradeVol" type="QTY"/>
  <field number="564" name="LegPositionEffect" type="CHAR"/>
  <field number="565" name="LegCoveredOrUncovered" type="INT"/>
  <field number="566" name="LegPrice" type="PRICE"/>
  <field number="568" name="TradeRequestID" type="STRING"/>
  <field number="569" name="TradeRequestType" type="INT">
   <value enum="0" description="ALL_TRADES"/>
   <value enum="1" description="MATCHED_TRADES_MATCHING_CRITERIA_PROVIDED_ON_REQUEST"/>
   <value enum="2" description="UNMATCHED_TRADES_THAT_MATCH_CRITERIA"/>
   <value enum="3" description="UNREPORTED_TRADES_THAT_MATCH_CRITERIA"/>
   <value enum="4" description="ADVISORIES_THAT_MATCH_CRITERIA"/>
  </field>
  <field number="570" name="PreviouslyReported" type="BOOLEAN">
   <value enum="Y" description="YES"/>
   <value enum="N" description="NO"/>
  </field>
  <field number="571" name="TradeReportID" type="STRING"/>
  <field number="572" name="TradeReportRefID" type="STRING"/>
  <field number="573" name="MatchStatus" type="CHAR">
   <value enum="0" description="COMPARED_MATCHED_OR_AFFIRMED"/>
   <value enum="1" description="UNCOMPARED_UNMATCHED_OR_UNAFFIRMED"/>
   <value enum="2" description="ADVISORY_OR_ALERT"/>
  </field>
  <field number="574" name="MatchType" type="STRING">
   <value enum="A1" description="EXACT_MATCH_ON_TRADE_DATE_STOCK_SYMBOL_QUANTITY_PRICE_TRADE_TYPE_AND_SPECIAL_TRADE_INDICATOR_PLUS_FOUR_BADGES_AND_EXECUTION_TIME"/>
   <value enum="A2" description="EXACT_MATCH_ON_TRADE_DATE_STOCK_SYMBOL_QUANTITY_PRICE_TRADE_TYPE_AND_SPECIAL_TRADE_INDICATOR_PLUS_FOUR_BADGES"/>
   <value enum="A3" description="EXACT_MATCH_ON_TRADE_DATE_STOCK_SYMBOL_QUANTITY_PRICE_TRADE_TYPE_AND_SPECIAL_TRADE_INDICATOR_PLUS_TWO_BADGES_AND_EXECUTION_TIME"/>
   <value enum="A4" description="EXACT_MATCH_ON_TRADE_DATE_STOCK_SYMBOL_QUANTITY_PRICE_TRADE_TYPE_AND_SPECIAL_TRADE_INDICATOR_PLUS_TWO_BADGES"/>
   <value enum="A5" description="EXACT_MATCH_ON_TRADE_DATE_STOCK_SYMBOL_QUANTITY_PRICE_TRADE_TYPE_AND_SPECIAL_TRADE_INDICATOR_PLUS_EXECUTION_TIME"/>
   <value enum="AQ" description="COMPARED_RECORDS_RESULTING_FROM_STAMPED_ADVISORIES_OR_SPECIALIST_ACCEPTS_PAIR_OFFS"/>
   <value enum="S1" description="SUMMARIZED_MATCH_USING_A1_EXACT_MATCH_CRITERIA_EXCEPT_QUANTITY_IS_SUMMARIZED"/>
   <value enum="S2" description="SUMMARIZED_MATCH_USING_A2_EXACT_MATCH_CRITERIA_EXCEPT_QUANTITY_IS_SUMMARIZED"/>
   <value enum="S3" description="SUMMARIZED_MATCH_USING_A3_EXACT_MATCH_CRITERIA_EXCEPT_QUANTITY_IS_SUMMARIZED"/>
   <value enum="S4" description="SUMMARIZED_MATCH_USING_A4_EXACT_MATCH_CRITERIA_EXCEPT_QUANTITY_IS_SUMMARIZED"/>
   <value enum="S5" description="SUMMARIZED_MATCH_USING_A5_EXACT_MATCH_CRITERIA_EXCEPT_QUANTITY_IS_SUMMARIZED"/>
   <value enum="M1" description="EXACT_MATCH_ON_TRADE_DATE_STOCK_SYMBOL_QUANTITY_PRICE_TRADE_TYPE_AND_SPECIAL_TRADE_INDICATOR_MINUS_BADGES_AND_TIMES_ACT_M1_MATCH"/>
   <value enum="M2" description="SUMMARIZED_MATCH_MINUS_BADGES_AND_TIMES_ACT_M2_MATCH"/>
   <value enum="MT" description="OCS_LOCKED_IN_NON_ACT"/>
   <value enum="M3" description="ACT_ACCEPTED_TRADE"/>
   <value enum="M4" description="ACT_DEFAULT_TRADE"/>
   <value enum="M5" description="ACT_DEFAULT_AFTER_M2"/>
   <value enum="M6" description="ACT_M6_MATCH"/>
  </field>
  <field number="575" name="OddLot" type="BOOLEAN">
   <value enum="Y" description="YES"/>
   <value enum="N" description="NO"/>
  </field>
  <field number="576" name="NoClearingInstructions" type="NUMINGROUP"/>
  <field number="577" name="ClearingInstruction" type="INT">
   <value enum="0" description="PROCESS_NORMALLY"/>
   <value enum="1" description="EXCLUDE_FROM_ALL_NETTING"/>
   <value enum="2" description="BILATERAL_NETTING_ONLY"/>
   <value enum="3" description="EX_CLEARING"/>
   <value enum="4" description="SPECIAL_TRADE"/>
   <value enum="5" description="MULTILATERAL_NETTING"/>
   <value enum="6" description="CLEAR_AGAINST_CENTRAL_COUNTERPARTY"/>
   <value enum="7" description="EXCLUDE_FROM_CENTRAL_COUNTERPARTY"/>
   <value enum="8" description="MANUAL_MODE"/>
   <value enum="9" description="AUTOMATIC_POSTING_MODE"/>
   <value enum="10" description="AUTOMATIC_GIVE_UP_MODE"/>
   <value enum="11" description="QUALIFIED_SERVICE_REPRESENTATIVE"/>
   <value enum="12" description="CUSTOMER_TRADE"/>
   <value enum="13" description="SELF_CLEARING"/>
  </field>
  <field number="578" name="TradeInputSource" type="STRING"/>
  <field number="579" name="TradeInputDevice" type="STRING"/>
  <field number="580" name="NoDates" type="NUMINGROUP"/>
  <field number="581" name="AccountType" type="INT">
   <value enum="1" description="ACCOUNT_IS_CARRIED_ON_CUSTOMER_SIDE_OF_BOOKS"/>
   <value enum="2" description="ACCOUNT_IS_CARRIED_ON_NON_CUSTOMER_SIDE_OF_BOOKS"/>
   <value enum="3" description="HOUSE_TRADER"/>
   <value enum="4" description="FLOOR_TRADER"/>
   <value enum="6" description="ACCOUNT_IS_CARRIED_ON_NON_CUSTOMER_SIDE_OF_BOOKS_AND_IS_CROSS_MARGINED"/>
   <value enum="7" description="ACCOUNT_IS_HOUSE_TRADER_AND_IS_CROSS_MARGINED"/>
   <value enum="8" description="JOINT_BACKOFFICE_ACCOUNT"/>
  </field>
  <field number="582" name="CustOrderCapacity" type="INT">
   <value enum="1" description="MEMBER_TRADING_FOR_THEIR_OWN_ACCOUNT"/>
   <value enum="2" description="CLEARING_FIRM_TRADING_FOR_ITS_PROPRIETARY_ACCOUNT"/>
   <value enum="3" description="MEMBER_TRADING_FOR_ANOTHER_MEMBER"/>
   <value enum="4" description="ALL_OTHER"/>
  </field>
  <field number="583" name="ClOrdLinkID" type="STRING"/>
  <field number="584" name="MassStatusReqID" type="STRING"/>
  <field number="585" name="MassStatusReqType" type="INT">
   <value enum="1" description="STATUS_FOR_ORDERS_FOR_A_SECURITY"/>
   <value enum="2" description="STATUS_FOR_ORDERS_FOR_AN_UNDERLYING_SECURITY"/>
   <value enum="3" description="STATUS_FOR_ORDERS_FOR_A_PRODUCT"/>
   <value enum="4" description="STATUS_FOR_ORDERS_FOR_A_CFICODE"/>
   <value enum="5" description="STATUS_FOR_ORDERS_FOR_A_SECURITYTYPE"/>
   <value enum="6" description="STATUS_FOR_ORDERS_FOR_A_TRADING_SESSION"/>
   <value enum="7" description="STATUS_FOR_ALL_ORDERS"/>
   <value enum="8" description="STATUS_FOR_ORDERS_FOR_A_PARTYID"/>
  </field>
  <field number="586" name="OrigOrdModTime" type="UTCTIMESTAMP"/>
  <field number="587" name="LegSettlType" type="CHAR"/>
  <field number="588" name="LegSettlDate" type="LOCALMKTDATE"/>
  <field number="589" name="DayBookingInst" type="CHAR">
   <value enum="0" description="CAN_TRIGGER_BOOKING_WITHOUT_REFERENCE_TO_THE_ORDER_INITIATOR"/>
   <value enum="1" description="SPEAK_WITH_ORDER_INITIATOR_BEFORE_BOOKING"/>
   <value enum="2" description="ACCUMULATE"/>
  </field>
  <field number="590" name="BookingUnit" type="CHAR">
   <value enum="0" description="EACH_PARTIAL_EXECUTION_IS_A_BOOKABLE_UNIT"/>
   <value enum="1" description="AGGREGATE_PARTIAL_EXECUTIONS_ON_THIS_ORDER_AND_BOOK_ONE_TRADE_PER_ORDER"/>
   <value enum="2" description="AGGREGATE_EXECUTIONS_FOR_THIS_SYMBOL_SIDE_AND_SETTLEMENT_DATE"/>
  </field>
  <field number="591" name="PreallocMethod" type="CHAR">
   <value enum="0" description="PRO_RATA"/>
   <value enum="1" description="DO_NOT_PRO_RATA_DISCUSS_FIRST"/>
  </field>
  <field number="592" name="UnderlyingCountryOfIssue" type="COUNTRY"/>
  <field number="593" name="UnderlyingStateOrProvinceOfIssue" type="STRING"/>
  <field number="594" name="UnderlyingLocaleOfIssue" type="STRING"/>
  <field number="595" name="UnderlyingInstrRegistry" type="STRING"/>
  <field number="596" name="LegCountryOfIssue" type="COUNTRY"/>
  <field number="597" name="LegStateOrProvinceOfIssue" type="STRING"/>
  <field number="598" name="LegLocaleOfIssue" type="STRING"/>
  <field number="599" name="LegInstrRegistry" type="STRING"/>
  <field number="600" name="LegSymbol" type="STRING"/>
  <field number="601" name="LegSymbolSfx" type="STRING"/>
  <field number="602" name="LegSecurityID" type="STRING"/>
  <field number="603" name="LegSecurityIDSource" type="STRING"/>
  <field number="604" name="NoLegSecurityAltID" type="NUMINGROUP"/>
  <field number="605" name="LegSecurityAltID" type="STRING"/>
  <field number="606" name="LegSecurityAltIDSource" type="STRING"/>
  <field number="607" name="LegProduct" type="INT"/>
  <field number="608" name="LegCFICode" type="STRING"/>
  <field number="609" name="LegSecurityType" type="STRING"/>
  <field number="610" name="LegMaturityMonthYear" type="MONTHYEAR"/>
  <field number="611" name="LegMaturityDate" type="LOCALMKTDATE"/>
  <field number="612" name="LegStrikePrice" type="PRICE"/>
  <field number="613" name="LegOptAttribute" type="CHAR"/>
  <field number="614" name="LegContractMultiplier" type="FLOAT"/>
  <field number="615" name="LegCouponRate" type="PERCENTAGE"/>
  <field number="616" name="LegSecurityExchange" type="EXCHANGE"/>
  <field number="617" name="LegIssuer" type="STRING"/>
  <field number="618" name="EncodedLegIssuerLen" type="LENGTH"/>
  <field number="619" name="EncodedLegIssuer" type="DATA"/>
  <field number="620" name="LegSecurityDesc" type="STRING"/>
  <field number="621" name="EncodedLegSecurityDescLen" type="LENGTH"/>
  <field number="622" name="EncodedLegSecurityDesc" type="DATA"/>
  <field number="623" name="LegRatioQty" type="FLOAT"/>
  <field number="624" name="LegSide" type="CHAR"/>
  <field number="625" name="TradingSessionSubID" type="STRING"/>
  <field number="627" name="NoHops" type="NUMINGROUP"/>
  <field number="628" name="HopCompID" type="STRING"/>
  <field number="629" name="HopSendingTime" type="UTCTIMESTAMP"/>
  <field number="630" name="HopRefID" type="SEQNUM"/>
  <field number="631" name="MidPx" type="PRICE"/>
  <field number="632" name="BidYield" type="PERCENTAGE"/>
  <field number="633" name="MidYield" type="PERCENTAGE"/>
  <field number="634" name="OfferYield" type="PERCENTAGE"/>
  <field number="635" name="ClearingFeeIndicator" type="STRING">
   <value enum="B" description="CBOE_MEMBER"/>
   <value enum="C" description="NON_MEMBER_AND_CUSTOMER"/>
   <value enum="E" description="EQUITY_MEMBER_AND_CLEARING_MEMBER"/>
   <value enum="F" description="FULL_AND_ASSOCIATE_MEMBER_TRADING_FOR_OWN_ACCOUNT_AND_AS_FLOOR_BROKERS"/>
   <value enum="H" description="106H_AND_106J_FIRMS"/>
   <value enum="I" description="GIM_IDEM_AND_COM_MEMBERSHIP_INTEREST_HOLDERS"/>
   <value enum="L" description="LESSEE_AND_106F_EMPLOYEES"/>
   <value enum="M" description="ALL_OTHER_OWNERSHIP_TYPES"/>
   <value enum="1" description="1ST_YEAR_DELEGATE_TRADING_FOR_HIS_OWN_ACCOUNT"/>
   <value enum="2" description="2ND_YEAR_DELEGATE_TRADING_FOR_HIS_OWN_ACCOUNT"/>
   <value enum="3" description="3RD_YEAR_DELEGATE_TRADING_FOR_HIS_OWN_ACCOUNT"/>
   <value enum="4" description="4TH_YEAR_DELEGATE_TRADING_FOR_HIS_OWN_ACCOUNT"/>
   <value enum="5" description="5TH_YEAR_DELEGATE_TRADING_FOR_HIS_OWN_ACCOUNT"/>
   <value enum="9" description="6TH_YEAR_AND_BEYOND_DELEGATE_TRADING_FOR_HIS_OWN_ACCOUNT"/>
  </field>
  <field number="636" name="WorkingIndicator" type="BOOLEAN">
   <value enum="Y" description="YES"/>
   <value enum="N" description="NO"/>
  </field>
  <field number="637" name="LegLastPx" type="PRICE"/>
  <field number="638" name="PriorityIndicator" type="INT">
   <value enum="0" description="PRIORITY_UNCHANGED"/>
   <value enum="1" description="LOST_PRIORITY_AS_RESULT_OF_ORDER_CHANGE"/>
  </field>
  <field number="639" name="PriceImprovement" type="PRICEOFFSET"/>
  <field number="640" name="Price2" type="PRICE"/>
  <field number="641" name="LastForwardPoints2" type="PRICEOFFSET"/>
  <field number="642" name="BidForwardPoints2" type="PRICEOFFSET"/>
  <field number="643" name="OfferForwardPoints2" type="PRICEOFFSET"/>
  <field number="649" name="QuoteStatusReqID" type="STRING"/>
  <field number="651" name="UnderlyingLastPx" type="PRICE"/>
  <field number="652" name="UnderlyingLastQty" type="QTY"/>
  <field number="654" name="LegRefID" type="STRING"/>
  <field number="655" name="ContraLegRefID" type="STRING"/>
  <field number="660" name="AcctIDSource" type="INT">
   <value enum="1" description="BIC"/>
   <value enum="2" description="SID_CODE"/>
   <value enum="3" description="TFM"/>
   <value enum="4" description="OMGEO"/>
   <value enum="5" description="DTCC_CODE"/>
   <value enum="99" description="OTHER"/>
  </field>
  <field number="661" name="AllocAcctIDSource" type="INT"/>
  <field number="662" name="BenchmarkPrice" type="PRICE"/>
  <field number="663" name="BenchmarkPriceType" type="INT"/>
  <field number="667" name="ContractSettlMonth" type="MONTHYEAR"/>
  <field number="668" name="DeliveryForm" type="INT">
   <value enum="1" description="BOOKENTRY"/>
   <value enum="2" description="BEARER"/>
  </field>
  <field number="669" name="LastParPx" type="PRICE"/>
  <field number="676" name="LegBenchmarkCurveCurrency" type="CURRENCY"/>
  <field number="677" name="LegBenchmarkCurveName" type="STRING"/>
  <field number="678" name="LegBenchmarkCurvePoint" type="STRING"/>
  <field number="679" name="LegBenchmarkPrice" type="PRICE"/>
  <field number="680" name="LegBenchmarkPriceType" type="INT"/>
  <field number="683" name="NoLegStipulations" type="NUMINGROUP"/>
  <field number="687" name="LegQty" type="QTY"/>
  <field number="688" name="LegStipulationType" type="STRING"/>
  <field number="689" name="LegStipulationValue" type="STRING"/>
  <field number="690" name="LegSwapType" type="INT">
   <value enum="1" description="PAR_FOR_PAR"/>
   <value enum="2" description="MODIFIED_DURATION"/>
   <value enum="4" description="RISK"/>
   <value enum="5" description="PROCEEDS"/>
  </field>
  <field number="691" name="Pool" type="STRING"/>
  <field number="693" name="QuoteRespID" type="STRING"/>
  <field number="696" name="YieldRedemptionDate" type="LOCALMKTDATE"/>
  <field number="697" name="YieldRedemptionPrice" type="PRICE"/>
  <field number="698" name="YieldRedemptionPriceType" type="INT"/>
  <field number="699" name="BenchmarkSecurityID" type="STRING"/>
  <field number="701" name="YieldCalcDate" type="LOCALMKTDATE"/>
  <field number="702" name="NoPositions" type="NUMINGROUP"/>
  <field number="703" name="PosType" type="STRING">
   <value enum="TQ" description="TRANSACTION_QUANTITY"/>
   <value enum="IAS" description="INTRA_SPREAD_QTY"/>
   <value enum="IES" description="INTER_SPREAD_QTY"/>
   <value enum="FIN" description="END_OF_DAY_QTY"/>
   <value enum="SOD" description="START_OF_DAY_QTY"/>
   <value enum="EX" description="OPTION_EXERCISE_QTY"/>
   <value enum="AS" description="OPTION_ASSIGNMENT"/>
   <value enum="TX" description="TRANSACTION_FROM_EXERCISE"/>
   <value enum="TA" description="TRANSACTION_FROM_ASSIGNMENT"/>
   <value enum="PIT" description="PIT_TRADE_QTY"/>
   <value enum="TRF" description="TRANSFER_TRADE_QTY"/>
   <value enum="ETR" description="ELECTRONIC_TRADE_QTY"/>
   <value enum="ALC" description="ALLOCATION_TRADE_QTY"/>
   <value enum="PA" description="ADJUSTMENT_QTY"/>
   <value enum="ASF" description="AS_OF_TRADE_QTY"/>
   <value enum="DLV" description="DELIVERY_QTY"/>
   <value enum="TOT" description="TOTAL_TRANSACTION_QTY"/>
   <value enum="XM" description="CROSS_MARGIN_QTY"/>
   <value enum="SPL" description="INTEGRAL_SPLIT"/>
  </field>
  <field number="704" name="LongQty" type="QTY"/>
  <field number="705" name="ShortQty" type="QTY"/>
  <field number="706" name="PosQtyStatus" type="INT">
   <value enum="0" description="SUBMITTED"/>
   <value enum="1" description="ACCEPTED"/>
   <value enum="2" description="REJECTED"/>
  </field>
  <field number="707" name="PosAmtType" type="STRING">
   <value enum="FMTM" description="FINAL_MARK_TO_MARKET_AMOUNT"/>
   <value enum="IMTM" description="INCREMENTAL_MARK_TO_MARKET_AMOUNT"/>
   <value enum="TVAR" description="TRADE_VARIATION_AMOUNT"/>
   <value enum="SMTM" description="START_OF_DAY_MARK_TO_MARKET_AMOUNT"/>
   <value enum="PREM" description="PREMIUM_AMOUNT"/>
   <value enum="CRES" description="CASH_RESIDUAL_AMOUNT"/>
   <value enum="CASH" description="CASH_AMOUNT"/>
   <value enum="VADJ" description="VALUE_ADJUSTED_AMOUNT"/>
  </field>
  <field number="708" name="PosAmt" type="AMT"/>
  <field number="710" name="PosReqID" type="STRING"/>
  <field number="711" name="NoUnderlyings" type="NUMINGROUP"/>
  <field number="715" name="ClearingBusinessDate" type="LOCALMKTDATE"/>
  <field number="716" name="SettlSessID" type="STRING">
   <value enum="ITD" description="INTRADAY"/>
   <value enum="RTH" description="REGULAR_TRADING_HOURS"/>
   <value enum="ETH" description="ELECTRONIC_TRADING_HOURS"/>
  </field>
  <field number="717" name="SettlSessSubID" type="STRING"/>
  <field number="721" name="PosMaintRptID" type="STRING"/>
  <field number="724" name="PosReqType" type="INT">
   <value enum="0" description="POSITIONS"/>
   <value enum="1" description="TRADES"/>
   <value enum="2" description="EXERCISES"/>
   <value enum="3" description="ASSIGNMENTS"/>
  </field>
  <field number="725" name="ResponseTransportType" type="INT">
   <value enum="0" description="INBAND_TRANSPORT_THE_REQUEST_WAS_SENT_OVER"/>
   <value enum="1" description="OUT_OF_BAND_PRE_ARRANGED_OUT_OF_BAND_DELIVERY_MECHANISM"/>
  </field>
  <field number="726" name="ResponseDestination" type="STRING"/>
  <field number="727" name="TotalNumPosReports" type="INT"/>
  <field number="728" name="PosReqResult" type="INT">
   <value enum="0" description="VALID_REQUEST"/>
   <value enum="1" description="INVALID_OR_UNSUPPORTED_REQUEST"/>
   <value enum="2" description="NO_POSITIONS_FOUND_THAT_MATCH_CRITERIA"/>
   <value enum="3" description="NOT_AUTHORIZED_TO_REQUEST_POSITIONS"/>
   <value enum="4" description="REQUEST_FOR_POSITION_NOT_SUPPORTED"/>
   <value enum="99" description="OTHER"/>
  </field>
  <field number="729" name="PosReqStatus" type="INT">
   <value enum="0" description="COMPLETED"/>
   <value enum="1" description="COMPLETED_WITH_WARNINGS"/>
   <value enum="2" description="REJECTED"/>
  </field>
  <field number="730" name="SettlPrice" type="PRICE"/>
  <field number="731" name="SettlPriceType" type="INT">
   <value enum="1" description="FINAL"/>
   <value enum="2" description="THEORETICAL"/>
  </field>
  <field number="732" name="UnderlyingSettlPrice" type="PRICE"/>
  <field number="733" name="UnderlyingSettlPriceType" type="INT"/>
  <field number="734" name="PriorSettlPrice" type="PRICE"/>
  <field number="736" name="AllocSettlCurrency" type="CURRENCY"/>
  <field number="738" name="InterestAtMaturity" type="AMT"/>
  <field number="739" name="LegDatedDate" type="LOCALMKTDATE"/>
  <field number="740" name="LegPool" type="STRING"/>
  <field number="743" name="DeliveryDate" type="LOCALMKTDATE"/>
  <field number="748" name="TotNumTradeReports" type="INT"/>
  <field number="749" name="TradeRequestResult" type="INT">
   <value enum="0" description="SUCCESSFUL"/>
   <value enum="1" description="INVALID_OR_UNKNOWN_INSTRUMENT"/>
   <value enum="2" description="INVALID_TYPE_OF_TRADE_REQUESTED"/>
   <value enum="3" description="INVALID_PARTIES"/>
   <value enum="4" description="INVALID_TRANSPORT_TYPE_REQUESTED"/>
   <value enum="5" description="INVALID_DESTINATION_REQUESTED"/>
   <value enum="8" description="TRADEREQUESTTYPE_NOT_SUPPORTED"/>
   <value enum="9" description="UNAUTHORIZED_FOR_TRADE_CAPTURE_REPORT_REQUEST"/>
   <value enum="99" description="OTHER"/>
  </field>
  <field number="750" name="TradeRequestStatus" type="INT">
   <value enum="0" description="ACCEPTED"/>
   <value enum="1" description="COMPLETED"/>
   <value enum="2" description="REJECTED"/>
  </field>
  <field number="751" name="TradeReportRejectReason" type="INT">
   <value enum="0" description="SUCCESSFUL"/>
   <value enum="1" description="INVALID_PARTY_INFORMATION"/>
   <value enum="2" description="UNKNOWN_INSTRUMENT"/>
   <value enum="3" description="UNAUTHORIZED_TO_REPORT_TRADES"/>
   <value enum="4" description="INVALID_TRADE_TYPE"/>
   <value enum="99" description="OTHER"/>
  </field>
  <field number="752" name="SideMultiLegReportingType" type="INT">
   <value enum="1" description="SINGLE_SECURITY"/>
   <value enum="2" description="INDIVIDUAL_LEG_OF_A_MULTI_LEG_SECURITY"/>
   <value enum="3" description="MULTI_LEG_SECURITY"/>
  </field>
  <field number="753" name="NoPosAmt" type="NUMINGROUP"/>
  <field number="756" name="NoNested2PartyIDs" type="NUMINGROUP"/>
  <field number="757" name="Nested2PartyID" type="STRING"/>
  <field number="758" name="Nested2PartyIDSource" type="CHAR"/>
  <field number="759" name="Nested2PartyRole" type="INT"/>
  <field number="760" name="Nested2PartySubID" type="STRING"/>
  <field number="761" name="BenchmarkSecurityIDSource" type="STRING"/>
  <field number="762" name="SecuritySubType" type="STRING"/>
  <field number="763" name="UnderlyingSecuritySubType" type="STRING"/>
  <field number="764" name="LegSecuritySubType" type="STRING"/>
  <field number="768" name="NoTrdRegTimestamps" type="NUMINGROUP"/>
  <field number="769" name="TrdRegTimestamp" type="UTCTIMESTAMP"/>
  <field number="770" name="TrdRegTimestampType" type="INT">
   <value enum="1" description="EXECUTION_TIME"/>
   <value enum="2" description="TIME_IN"/>
   <value enum="3" description="TIME_OUT"/>
   <value enum="4" description="BROKER_RECEIPT"/>
   <value enum="5" description="BROKER_EXECUTION"/>
  </field>
  <field number="771" name="TrdRegTimestampOrigin" type="STRING"/>
  <field number="775" name="BookingType" type="INT">
   <value enum="0" description="REGULAR_BOOKING"/>
   <value enum="1" description="CFD"/>
   <value enum="2" description="TOTAL_RETURN_SWAP"/>
  </field>
  <field number="788" name="TerminationType" type="INT">
   <value enum="1" description="OVERNIGHT"/>
   <value enum="2" description="TERM"/>
   <value enum="3" description="FLEXIBLE"/>
   <value enum="4" description="OPEN"/>
  </field>
  <field number="789" name="NextExpectedMsgSeqNum" type="SEQNUM"/>
  <field number="790" name="OrdStatusReqID" type="STRING"/>
  <field number="797" name="CopyMsgIndicator" type="BOOLEAN"/>
  <field number="802" name="NoPartySubIDs" type="NUMINGROUP"/>
  <field number="803" name="PartySubIDType" type="INT">
   <value enum="1" description="FIRM"/>
   <value enum="2" description="PERSON"/>
   <value enum="3" description="SYSTEM"/>
   <value enum="4" description="APPLICATION"/>
   <value enum="5" description="FULL_LEGAL_NAME_OF_FIRM"/>
   <value enum="6" description="POSTAL_ADDRESS"/>
   <value enum="7" description="PHONE_NUMBER"/>
   <value enum="8" description="EMAIL_ADDRESS"/>
   <value enum="9" description="CONTACT_NAME"/>
   <value enum="10" description="SECURITIES_ACCOUNT_NUMBER"/>
   <value enum="11" description="REGISTRATION_NUMBER"/>
   <value enum="12" description="REGISTERED_ADDRESS_12"/>
   <value enum="13" description="REGULATORY_STATUS"/>
   <value enum="14" description="REGISTRATION_NAME"/>
   <value enum="15" description="CASH_ACCOUNT_NUMBER"/>
   <value enum="16" description="BIC"/>
   <value enum="17" description="CSD_PARTICIPANT_MEMBER_CODE"/>
   <value enum="18" description="REGISTERED_ADDRESS_18"/>
   <value enum="19" description="FUND_ACCOUNT_NAME"/>
   <value enum="20" description="TELEX_NUMBER"/>
   <value enum="21" description="FAX_NUMBER"/>
   <value enum="22" description="SECURITIES_ACCOUNT_NAME"/>
   <value enum="23" description="CASH_ACCOUNT_NAME"/>
   <value enum="24" description="DEPARTMENT"/>
   <value enum="25" description="LOCATION"/>
   <value enum="26" description="POSITION_ACCOUNT_TYPE"/>
  </field>
  <field number="804" name="NoNestedPartySubIDs" type="NUMINGROUP"/>
  <field number="805" name="NestedPartySubIDType" type="INT"/>
  <field number="806" name="NoNested2PartySubIDs" type="NUMINGROUP"/>
  <field number="807" name="Nested2PartySubIDType" type="INT"/>
  <field number="810" name="UnderlyingPx" type="PRICE"/>
  <field number="811" name="PriceDelta" type="FLOAT"/>
  <field number="812" name="ApplQueueMax" type="INT"/>
  <field number="813" name="ApplQueueDepth" type="INT"/>
  <field number="814" name="ApplQueueResolution" type="INT">
   <value enum="0" description="NO_ACTION_TAKEN"/>
   <value enum="1" description="QUEUE_FLUSHED"/>
   <value enum="2" description="OVERLAY_LAST"/>
   <value enum="3" description="END_SESSION"/>
  </field>
  <field number="815" name="ApplQueueAction" type="INT">
   <value enum="0" description="NO_ACTION_TAKEN"/>
   <value enum="1" description="QUEUE_FLUSHED"/>
   <value enum="2" description="OVERLAY_LAST"/>
   <value enum="3" description="END_SESSION"/>
  </field>
  <field number="816" name="NoAltMDSource" type="NUMINGROUP"/>
  <field number="817" name="AltMDSourceID" type="STRING"/>
  <field number="818" name="SecondaryTradeReportID" type="STRING"/>
  <field number="819" name="AvgPxIndicator" type="INT">
   <value enum="0" description="NO_AVERAGE_PRICING"/>
   <value enum="1" description="TRADE_IS_PART_OF_AN_AVERAGE_PRICE_GROUP_IDENTIFIED_BY_THE_TRADELINKID"/>
   <value enum="2" description="LAST_TRADE_IN_THE_AVERAGE_PRICE_GROUP_IDENTIFIED_BY_THE_TRADELINKID"/>
  </field>
  <field number="820" name="TradeLinkID" type="STRING"/>
  <field number="821" name="OrderInputDevice" type="STRING"/>
  <field number="822" name="UnderlyingTradingSessionID" type="STRING"/>
  <field number="823" name="UnderlyingTradingSessionSubID" type="STRING"/>
  <field number="824" name="TradeLegRefID" type="STRING"/>
  <field number="825" name="ExchangeRule" type="STRING"/>
  <field number="826" name="TradeAllocIndicator" type="INT">
   <value enum="0" description="ALLOCATION_NOT_REQUIRED"/>
   <value enum="1" description="ALLOCATION_REQUIRED"/>
   <value enum="2" description="USE_ALLOCATION_PROVIDED_WITH_THE_TRADE"/>
  </field>
  <field number="827" name="ExpirationCycle" type="INT">
   <value enum="0" description="EXPIRE_ON_TRADING_SESSION_CLOSE"/>
   <value enum="1" description="EXPIRE_ON_TRADING_SESSION_OPEN"/>
  </field>
  <field number="828" name="TrdType" type="INT">
   <value enum="0" description="REGULAR_TRADE"/>
   <value enum="1" description="BLOCK_TRADE"/>
   <value enum="2" description="EFP"/>
   <value enum="3" description="TRANSFER"/>
   <value enum="4" description="LATE_TRADE"/>
   <value enum="5" description="T_TRADE"/>
   <value enum="6" description="WEIGHTED_AVERAGE_PRICE_TRADE"/>
   <value enum="7" description="BUNCHED_TRADE"/>
   <value enum="8" description="LATE_BUNCHED_TRADE"/>
   <value enum="9" description="PRIOR_REFERENCE_PRICE_TRADE"/>
   <value enum="10" description="AFTER_HOURS_TRADE"/>
  </field>
  <field number="829" name="TrdSubType" type="INT"/>
  <field number="830" name="TransferReason" type="STRING"/>
  <field number="835" name="PegMoveType" type="INT">
   <value enum="0" description="FLOATING"/>
   <value enum="1" description="FIXED"/>
  </field>
  <field number="836" name="PegOffsetType" type="INT">
   <value enum="0" description="PRICE"/>
   <value enum="1" description="BASIS_POINTS"/>
   <value enum="2" description="TICKS"/>
   <value enum="3" description="PRICE_TIER"/>
  </field>
  <field number="837" name="PegLimitType" type="INT">
   <value enum="0" description="OR_BETTER"/>
   <value enum="1" description="STRICT_LIMIT_IS_A_STRICT_LIMIT"/>
   <value enum="2" description="OR_WORSE_FOR_A_BUY_THE_PEG_LIMIT_IS_A_MINIMUM_AND_FOR_A_SELL_THE_PEG_LIMIT_IS_A_MAXIMUM"/>
  </field>
  <field number="838" name="PegRoundDirection" type="INT">
   <value enum="1" description="MORE_AGGRESSIVE_ON_A_BUY_ORDER_ROUND_THE_PRICE_UP_ROUND_UP_TO_THE_NEAREST_TICK_ON_A_SELL_ROUND_DOWN_TO_THE_NEAREST_TICK"/>
   <value enum="2" description="MORE_PASSIVE_ON_A_BUY_ORDER_ROUND_DOWN_TO_NEAREST_TICK_ON_A_SELL_ORDER_ROUND_UP_TO_NEAREST_TICK"/>
  </field>
  <field number="839" name="PeggedPrice" type="PRICE"/>
  <field number="840" name="PegScope" type="INT">
   <value enum="1" description="LOCAL"/>
   <value enum="2" description="NATIONAL"/>
   <value enum="3" description="GLOBAL"/>
   <value enum="4" description="NATIONAL_EXCLUDING_LOCAL"/>
  </field>
  <field number="841" name="DiscretionMoveType" type="INT">
   <value enum="0" description="FLOATING"/>
   <value enum="1" description="FIXED"/>
  </field>
  <field number="842" name="DiscretionOffsetType" type="INT">
   <value enum="0" description="PRICE"/>
   <value enum="1" description="BASIS_POINTS"/>
   <value enum="2" description="TICKS"/>
   <value enum="3" description="PRICE_TIER"/>
  </field>
  <field number="843" name="DiscretionLimitType" type="INT">
   <value enum="0" description="OR_BETTER"/>
   <value enum="1" description="STRICT_LIMIT_IS_A_STRICT_LIMIT"/>
   <value enum="2" description="OR_WORSE_FOR_A_BUY_THE_DISCRETION_PRICE_IS_A_MINIMUM_AND_FOR_A_SELL_THE_DISCRETION_PRICE_IS_A_MAXIMUM"/>
  </field>
  <field number="844" name="DiscretionRoundDirection" type="INT">
   <value enum="1" description="MORE_AGGRESSIVE_ON_A_BUY_ORDER_ROUND_THE_PRICE_UP_ROUND_UP_TO_THE_NEAREST_TICK_ON_A_SELL_ROUND_DOWN_TO_THE_NEAREST_TICK"/>
   <value enum="2" description="MORE_PASSIVE_ON_A_BUY_ORDER_ROUND_DOWN_TO_NEAREST_TICK_ON_A_SELL_ORDER_ROUND_UP_TO_NEAREST_TICK"/>
  </field>
  <field number="845" name="DiscretionPrice" type="PRICE"/>
  <field number="846" name="DiscretionScope" type="INT">
   <value enum="1" description="LOCAL"/>
   <value enum="2" description="NATIONAL"/>
   <value enum="3" description="GLOBAL"/>
   <value enum="4" description="NATIONAL_EXCLUDING_LOCAL"/>
  </field>
  <field number="847" name="TargetStrategy" type="INT">
   <value enum="1" description="VWAP"/>
   <value enum="2" description="PARTICIPATE"/>
   <value enum="3" description="MININIZE_MARKET_IMPACT"/>
  </field>
  <field number="848" name="TargetStrategyParameters" type="STRING"/>
  <field number="849" name="ParticipationRate" type="PERCENTAGE"/>
  <field number="850" name="TargetStrategyPerformance" type="FLOAT"/>
  <field number="851" name="LastLiquidityInd" type="INT">
   <value enum="1" description="ADDED_LIQUIDITY"/>
   <value enum="2" description="REMOVED_LIQUIDITY"/>
   <value enum="3" description="LIQUIDITY_ROUTED_OUT"/>
  </field>
  <field number="852" name="PublishTrdIndicator" type="BOOLEAN">
   <value enum="Y" description="YES"/>
   <value enum="N" description="NO"/>
  </field>
  <field number="853" name="ShortSaleReason" type="INT">
   <value enum="0" description="DEALER_SOLD_SHORT"/>
   <value enum="1" description="DEALER_SOLD_SHORT_EXEMPT"/>
   <value enum="2" description="SELLING_CUSTOMER_SOLD_SHORT"/>
   <value enum="3" description="SELLING_CUSTOMER_SOLD_SHORT_EXEMPT"/>
   <value enum="4" description="QUALIFED_SERVICE_REPRESENTATIVE"/>
   <value enum="5" description="QSR_OR_AGU_CONTRA_SIDE_SOLD_SHORT_EXEMPT"/>
  </field>
  <field number="854" name="QtyType" type="INT">
   <value enum="0" description="UNITS"/>
   <value enum="1" description="CONTRACTS"/>
  </field>
  <field number="855" name="SecondaryTrdType" type="INT"/>
  <field number="856" name="TradeReportType" type="INT">
   <value enum="0" description="SUBMIT"/>
   <value enum="1" description="ALLEGED"/>
   <value enum="2" description="ACCEPT"/>
   <value enum="3" description="DECLINE"/>
   <value enum="4" description="ADDENDUM"/>
   <value enum="5" description="NO_WAS"/>
   <value enum="6" description="TRADE_REPORT_CANCEL"/>
   <value enum="7" description="LOCKED_IN_TRADE_BREAK"/>
  </field>
  <field number="864" name="NoEvents" type="NUMINGROUP"/>
  <field number="865" name="EventType" type="INT">
   <value enum="1" description="PUT"/>
   <value enum="2" description="CALL"/>
   <value enum="3" description="TENDER"/>
   <value enum="4" description="SINKING_FUND_CALL"/>
   <value enum="99" description="OTHER"/>
  </field>
  <field number="866" name="EventDate" type="LOCALMKTDATE"/>
  <field number="867" name="EventPx" type="PRICE"/>
  <field number="868" name="EventText" type="STRING"/>
  <field number="869" name="PctAtRisk" type="PERCENTAGE"/>
  <field number="870" name="NoInstrAttrib" type="NUMINGROUP"/>
  <field number="871" name="InstrAttribType" type="INT">
   <value enum="1" description="FLAT"/>
   <value enum="2" description="ZERO_COUPON"/>
   <value enum="3" description="INTEREST_BEARING"/>
   <value enum="4" description="NO_PERIODIC_PAYMENTS"/>
   <value enum="5" description="VARIABLE_RATE"/>
   <value enum="6" description="LESS_FEE_FOR_PUT"/>
   <value enum="7" description="STEPPED_COUPON"/>
   <value enum="8" description="COUPON_PERIOD"/>
   <value enum="9" description="WHEN_AND_IF_ISSUED"/>
   <value enum="10" description="ORIGINAL_ISSUE_DISCOUNT"/>
   <value enum="11" description="CALLABLE_PUTTABLE"/>
   <value enum="12" description="ESCROWED_TO_MATURITY"/>
   <value enum="13" description="ESCROWED_TO_REDEMPTION_DATE_CALLABLE_SUPPLY_REDEMPTION_DATE_IN_THE_INSTRATTRIBVALUE"/>
   <value enum="14" description="PREREFUNDED"/>
   <value enum="15" description="IN_DEFAULT"/>
   <value enum="16" description="UNRATED"/>
   <value enum="17" description="TAXABLE"/>
   <value enum="18" description="INDEXED"/>
   <value enum="19" description="SUBJECT_TO_ALTERNATIVE_MINIMUM_TAX"/>
   <value enum="20" description="ORIGINAL_ISSUE_DISCOUNT_PRICE_SUPPLY_PRICE_IN_THE_INSTRATTRIBVALUE"/>
   <value enum="21" description="CALLABLE_BELOW_MATURITY_VALUE"/>
   <value enum="22" description="CALLABLE_WITHOUT_NOTICE_BY_MAIL_TO_HOLDER_UNLESS_REGISTERED"/>
   <value enum="99" description="TEXT_SUPPLY_THE_TEXT_OF_THE_ATTRIBUTE_OR_DISCLAIMER_IN_THE_INSTRATTRIBVALUE"/>
  </field>
  <field number="872" name="InstrAttribValue" type="STRING"/>
  <field number="873" name="DatedDate" type="LOCALMKTDATE"/>
  <field number="874" name="InterestAccrualDate" type="LOCALMKTDATE"/>
  <field number="875" name="CPProgram" type="INT">
   <value enum="1" description="3"/>
   <value enum="2" description="4"/>
   <value enum="99" description="OTHER"/>
  </field>
  <field number="876" name="CPRegType" type="STRING"/>
  <field number="877" name="UnderlyingCPProgram" type="STRING"/>
  <field number="878" name="UnderlyingCPRegType" type="STRING"/>
  <field number="879" name="UnderlyingQty" type="QTY"/>
  <field number="880" name="TrdMatchID" type="STRING"/>
  <field number="881" name="SecondaryTradeReportRefID" type="STRING"/>
  <field number="882" name="UnderlyingDirtyPrice" type="PRICE"/>
  <field number="883" name="UnderlyingEndPrice" type="PRICE"/>
  <field number="884" name="UnderlyingStartValue" type="AMT"/>
  <field number="885" name="UnderlyingCurrentValue" type="AMT"/>
  <field number="886" name="UnderlyingEndValue" type="AMT"/>
  <field number="887" name="NoUnderlyingStips" type="NUMINGROUP"/>
  <field number="888" name="UnderlyingStipType" type="STRING"/>
  <field number="889" name="UnderlyingStipValue" type="STRING"/>
  <field number="891" name="MiscFeeBasis" type="INT">
   <value enum="0" description="ABSOLUTE"/>
   <value enum="1" description="PER_UNIT"/>
   <value enum="2" description="PERCENTAGE"/>
  </field>
  <field number="893" name="LastFragment" type="BOOLEAN">
   <value enum="Y" description="YES"/>
   <value enum="N" description="NO"/>
  </field>
  <field number="898" name="MarginRatio" type="PERCENTAGE"/>
  <field number="911" name="TotNumReports" type="INT"/>
  <field number="912" name="LastRptRequested" type="BOOLEAN"/>
  <field number="913" name="AgreementDesc" type="STRING"/>
  <field number="914" name="AgreementID" type="STRING"/>
  <field number="915" name="AgreementDate" type="LOCALMKTDATE"/>
  <field number="916" name="StartDate" type="LOCALMKTDATE"/>
  <field number="917" name="EndDate" type="LOCALMKTDATE"/>
  <field number="918" name="AgreementCurrency" type="CURRENCY"/>
  <field number="919" name="DeliveryType" type="INT">
   <value enum="0" description="VERSUS_PAYMENT_DELIVER"/>
   <value enum="1" description="FREE_DELIVER"/>
   <value enum="2" description="TRI_PARTY"/>
   <value enum="3" description="HOLD_IN_CUSTODY"/>
  </field>
  <field number="920" name="EndAccruedInterestAmt" type="AMT"/>
  <field number="921" name="StartCash" type="AMT"/>
  <field number="922" name="EndCash" type="AMT"/>
  <field number="939" name="TrdRptStatus" type="INT">
   <value enum="0" description="ACCEPTED"/>
   <value enum="1" description="REJECTED"/>
  </field>
  <field number="941" name="UnderlyingStrikeCurrency" type="CURRENCY"/>
  <field number="942" name="LegStrikeCurrency" type="CURRENCY"/>
  <field number="943" name="TimeBracket" type="STRING"/>
  <field number="947" name="StrikeCurrency" type="CURRENCY"/>
  <field number="955" name="LegContractSettlMonth" type="MONTHYEAR"/>
  <field number="956" name="LegInterestAccrualDate" type="LOCALMKTDATE"/>
  <field number="20001" name="IcebergStep" type="FLOAT"/>
  <field number="20002" name="WarningConfirmed" type="BOOLEAN"/>
  <field number="20003" name="CancelOnDisconnect" type="BOOLEAN"/>
  <field number="20004" name="KillSwitch" type="BOOLEAN"/>
  <field number="20005" name="ProtectionQty" type="FLOAT"/>
  <field number="20006" name="ProtectionWindowMs" type="INT"/>
  <field number="20007" name="Portfolio" type="STRING"/>
 </fields>
</fix>
