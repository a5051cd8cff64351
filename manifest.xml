<?xml version="1.0" encoding="UTF-8"?>
<OfficeApp xmlns="http://schemas.microsoft.com/office/appforoffice/1.1"
           xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
           xmlns:bt="http://schemas.microsoft.com/office/officeappbasictypes/1.0"
           xsi:type="TaskPaneApp">
  <Id>8e462cd4-df6e-4f00-9efe-b87804710e00</Id>
  <Version>1.4.0.0</Version>
  <ProviderName>LWAE</ProviderName>
  <DefaultLocale>en-US</DefaultLocale>
  <DisplayName DefaultValue="LWAE"/>
  <Description DefaultValue="Turns pairwise comparisons into the priorities whose worst error is least, and shows which judgments clash."/>
  <IconUrl DefaultValue="https://localhost:3000/assets/icon-32.png"/>
  <HighResolutionIconUrl DefaultValue="https://localhost:3000/assets/icon-64.png"/>
  <SupportUrl DefaultValue="https://localhost:3000/help/install.html"/>
  <Hosts>
    <Host Name="Workbook"/>
  </Hosts>
  <Requirements>
    <Sets DefaultMinVersion="1.1">
      <Set Name="SharedRuntime" MinVersion="1.1"/>
      <Set Name="ExcelApi" MinVersion="1.9"/>
    </Sets>
  </Requirements>
  <DefaultSettings>
    <SourceLocation DefaultValue="https://localhost:3000/taskpane.html"/>
  </DefaultSettings>
  <Permissions>ReadWriteDocument</Permissions>
  <VersionOverrides xmlns="http://schemas.microsoft.com/office/taskpaneappversionoverrides" xsi:type="VersionOverridesV1_0">
    <Hosts>
      <Host xsi:type="Workbook">
        <Runtimes>
          <Runtime resid="Taskpane.Url" lifetime="long"/>
        </Runtimes>
        <AllFormFactors>
          <!-- No namespace is declared. A function's name needs three characters, which rules out Z under LWAE,
               so each function carries its full name, such as LWAE.Z. -->
          <ExtensionPoint xsi:type="CustomFunctions">
            <Script>
              <SourceLocation resid="Functions.Script.Url"/>
            </Script>
            <Page>
              <SourceLocation resid="Taskpane.Url"/>
            </Page>
            <Metadata>
              <SourceLocation resid="Functions.Metadata.Url"/>
            </Metadata>
          </ExtensionPoint>
        </AllFormFactors>
        <DesktopFormFactor>
          <GetStarted>
            <Title resid="GetStarted.Title"/>
            <Description resid="GetStarted.Description"/>
            <LearnMoreUrl resid="GetStarted.Url"/>
          </GetStarted>
          <FunctionFile resid="Taskpane.Url"/>
          <ExtensionPoint xsi:type="PrimaryCommandSurface">
            <OfficeTab id="TabHome">
              <Group id="Lwae.Group">
                <Label resid="Group.Label"/>
                <Icon>
                  <bt:Image size="16" resid="Icon.16"/>
                  <bt:Image size="32" resid="Icon.32"/>
                  <bt:Image size="80" resid="Icon.80"/>
                </Icon>
                <Control xsi:type="Button" id="Lwae.Analyze">
                  <Label resid="Analyze.Label"/>
                  <Supertip>
                    <Title resid="Analyze.Label"/>
                    <Description resid="Analyze.Tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Icon.16"/>
                    <bt:Image size="32" resid="Icon.32"/>
                    <bt:Image size="80" resid="Icon.80"/>
                  </Icon>
                  <!-- A function opens the pane, because a pane that is already open hears nothing of a plain show action. -->
                  <Action xsi:type="ExecuteFunction">
                    <FunctionName>analyze</FunctionName>
                  </Action>
                </Control>
                <Control xsi:type="Button" id="Lwae.Pane">
                  <Label resid="Pane.Label"/>
                  <Supertip>
                    <Title resid="Pane.Label"/>
                    <Description resid="Pane.Tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Icon.16"/>
                    <bt:Image size="32" resid="Icon.32"/>
                    <bt:Image size="80" resid="Icon.80"/>
                  </Icon>
                  <!-- Excel may ignore a function's call to open the pane. This button needs none. -->
                  <Action xsi:type="ShowTaskpane">
                    <SourceLocation resid="Taskpane.Url"/>
                    <Title resid="Group.Label"/>
                  </Action>
                </Control>
                <Control xsi:type="Button" id="Lwae.NewMatrix">
                  <Label resid="NewMatrix.Label"/>
                  <Supertip>
                    <Title resid="NewMatrix.Label"/>
                    <Description resid="NewMatrix.Tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Icon.16"/>
                    <bt:Image size="32" resid="Icon.32"/>
                    <bt:Image size="80" resid="Icon.80"/>
                  </Icon>
                  <Action xsi:type="ExecuteFunction">
                    <FunctionName>newMatrix</FunctionName>
                  </Action>
                </Control>
                <Control xsi:type="Button" id="Lwae.NewDecision">
                  <Label resid="NewDecision.Label"/>
                  <Supertip>
                    <Title resid="NewDecision.Label"/>
                    <Description resid="NewDecision.Tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Icon.16"/>
                    <bt:Image size="32" resid="Icon.32"/>
                    <bt:Image size="80" resid="Icon.80"/>
                  </Icon>
                  <Action xsi:type="ExecuteFunction">
                    <FunctionName>newDecision</FunctionName>
                  </Action>
                </Control>
                <Control xsi:type="Button" id="Lwae.Help">
                  <Label resid="Help.Label"/>
                  <Supertip>
                    <Title resid="Help.Label"/>
                    <Description resid="Help.Tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Icon.16"/>
                    <bt:Image size="32" resid="Icon.32"/>
                    <bt:Image size="80" resid="Icon.80"/>
                  </Icon>
                  <Action xsi:type="ExecuteFunction">
                    <FunctionName>help</FunctionName>
                  </Action>
                </Control>
              </Group>
            </OfficeTab>
          </ExtensionPoint>
          <ExtensionPoint xsi:type="ContextMenu">
            <OfficeMenu id="ContextMenuCell">
              <Control xsi:type="Button" id="Lwae.Menu">
                <Label resid="Menu.Label"/>
                <Supertip>
                  <Title resid="Menu.Label"/>
                  <Description resid="Analyze.Tip"/>
                </Supertip>
                <Icon>
                  <bt:Image size="16" resid="Icon.16"/>
                  <bt:Image size="32" resid="Icon.32"/>
                  <bt:Image size="80" resid="Icon.80"/>
                </Icon>
                <Action xsi:type="ExecuteFunction">
                  <FunctionName>analyze</FunctionName>
                </Action>
              </Control>
            </OfficeMenu>
          </ExtensionPoint>
        </DesktopFormFactor>
      </Host>
    </Hosts>
    <Resources>
      <bt:Images>
        <bt:Image id="Icon.16" DefaultValue="https://localhost:3000/assets/icon-16.png"/>
        <bt:Image id="Icon.32" DefaultValue="https://localhost:3000/assets/icon-32.png"/>
        <bt:Image id="Icon.80" DefaultValue="https://localhost:3000/assets/icon-80.png"/>
      </bt:Images>
      <bt:Urls>
        <bt:Url id="Taskpane.Url" DefaultValue="https://localhost:3000/taskpane.html"/>
        <bt:Url id="Functions.Script.Url" DefaultValue="https://localhost:3000/functions.js"/>
        <bt:Url id="Functions.Metadata.Url" DefaultValue="https://localhost:3000/functions.json"/>
        <bt:Url id="GetStarted.Url" DefaultValue="https://localhost:3000/help/first-decision.html"/>
      </bt:Urls>
      <bt:ShortStrings>
        <bt:String id="GetStarted.Title" DefaultValue="LWAE is ready"/>
        <bt:String id="Group.Label" DefaultValue="LWAE"/>
        <bt:String id="Analyze.Label" DefaultValue="Analyze"/>
        <bt:String id="Menu.Label" DefaultValue="Analyze with LWAE"/>
        <bt:String id="Pane.Label" DefaultValue="Show pane"/>
        <bt:String id="NewMatrix.Label" DefaultValue="New matrix"/>
        <bt:String id="NewDecision.Label" DefaultValue="New decision"/>
        <bt:String id="Help.Label" DefaultValue="Help"/>
      </bt:ShortStrings>
      <bt:LongStrings>
        <bt:String id="GetStarted.Description" DefaultValue="Select a cell in a matrix of pairwise comparisons, then choose Analyze on the Home tab."/>
        <bt:String id="Analyze.Tip" DefaultValue="Show the weights of the selected comparison matrix, and which judgments clash."/>
        <bt:String id="Pane.Tip" DefaultValue="Open the LWAE pane on what it last showed."/>
        <bt:String id="NewMatrix.Tip" DefaultValue="Set up comparisons of a list of items, with live weights."/>
        <bt:String id="NewDecision.Tip" DefaultValue="Set up criteria and alternatives, with a live ranking."/>
        <bt:String id="Help.Tip" DefaultValue="Open the manual, or check this installation."/>
      </bt:LongStrings>
    </Resources>
  </VersionOverrides>
  <ExtendedOverrides Url="https://localhost:3000/shortcuts.json"/>
</OfficeApp>
